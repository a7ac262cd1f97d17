declare module "*.grammar" {
  const text: string;
  export default text;
}
