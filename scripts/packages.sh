# For the other scripts to source.

# Installs those of the given Debian packages that are missing. Elsewhere it does nothing, and
# CMake finds the libraries or fetches them.
need_packages() {
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null || return 0
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  echo "Installing the missing packages: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "There is no sudo: install them as root, then run this again." >&2; return 1; }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2 || true # An old list may do.
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

build_packages=(g++ cmake make ninja-build libfmt-dev libutf8proc-dev libre2-dev libcli11-dev
  nlohmann-json3-dev libgtest-dev libgmock-dev)

# Builds the given targets in build/, optimised. A build/ that is there keeps its generator.
build() {
  local generator=()
  [[ -f build/CMakeCache.txt ]] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  cmake --preset release ${generator[@]+"${generator[@]}"} --log-level=WARNING >&2
  cmake --build build --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@" >&2
}
