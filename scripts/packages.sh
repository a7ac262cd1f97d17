# For the other scripts to source.

# What building and testing need, by its name for Debian, dnf and Homebrew. A dash: it comes with
# another, or with Apple's command line tools.
package_names='
g++                  gcc-c++             -
make                 make                -
cmake                cmake               cmake
ninja-build          ninja-build         ninja
libfmt-dev           fmt-devel           fmt
libutf8proc-dev      utf8proc-devel      utf8proc
libre2-dev           re2-devel           re2
libcli11-dev         cli11-devel         cli11
nlohmann-json3-dev   json-devel          nlohmann-json
libtomlplusplus-dev  tomlplusplus-devel  tomlplusplus
libzip-dev           libzip-devel        libzip
libgtest-dev         gtest-devel         googletest
libgmock-dev         gmock-devel         -
bison                bison               bison
graphviz             graphviz            graphviz
python3              python3             -'

build_packages=(g++ cmake make ninja-build libfmt-dev libutf8proc-dev libre2-dev libcli11-dev
  nlohmann-json3-dev libtomlplusplus-dev libzip-dev libgtest-dev libgmock-dev)
test_packages=("${build_packages[@]}" bison graphviz python3)

has() { command -v "$1" >/dev/null; }

# Sets `missing` to those of the given Debian packages that a manager lacks, by its names for them.
find_missing() {
  local manager=$1 package debian dnf brew name
  missing=()
  for package in "${@:2}"; do
    name=$package
    while read -r debian dnf brew; do
      [[ $debian == "$package" && $manager == dnf ]] && name=$dnf
      [[ $debian == "$package" && $manager == brew ]] && name=$brew
    done <<<"$package_names"
    [[ $name != - ]] || continue
    case $manager in
      apt-get) [[ $(dpkg-query -W -f ' ${db:Status-Status}' "$name" 2>/dev/null) == *' installed'* ]] ;;
      dnf) rpm -q --whatprovides "$name" >/dev/null 2>&1 ;;
      brew) brew list --versions "$name" >/dev/null 2>&1 ;;
    esac || missing+=("$name")
  done
}

as_root() {
  if ((EUID == 0)); then "$@"; else has sudo && sudo "$@"; fi
}

install_with() {
  case $1 in
    apt-get)
      as_root apt-get update -qq || true # An old list may do.
      # Where toml++ is not packaged, CMake fetches it with git.
      apt-cache show libtomlplusplus-dev >/dev/null 2>&1 || set -- "${@/libtomlplusplus-dev/git}"
      as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${@:2}" ;;
    dnf) as_root dnf install -y -q "${@:2}" ;;
    brew) brew install "${@:2}" ;;
  esac
}

# Installs those of the given Debian packages that are missing, with apt-get, dnf or Homebrew.
# Without any of these, CMake finds the libraries or fetches them.
need_packages() {
  local manager missing
  for manager in apt-get dnf brew none; do has $manager && break; done
  if [[ $manager == none ]]; then
    has cmake && has "${CXX:-c++}" && has git && { has make || has ninja; } && return 0
    echo "Install a C++20 compiler (GCC 11 or later, or Clang), CMake 3.22 or later, make and git." >&2
    echo "CMake then fetches fmt, utf8proc, RE2, CLI11, nlohmann/json, toml++, libzip and GoogleTest, unless they are installed." >&2
    return 1
  fi
  if [[ $manager == brew ]] && ! "${CXX:-c++}" --version >/dev/null 2>&1; then
    echo "There is no C++ compiler. On macOS, run: xcode-select --install" >&2
    return 1
  fi
  find_missing $manager "$@"
  ((${#missing[@]} > 0)) || return 0

  echo "Installing the missing packages: ${missing[*]}" >&2
  install_with $manager "${missing[@]}" >&2 && return 0
  echo "They could not be installed. Run this$([[ $manager == brew ]] || echo ' as root'), then try again:" >&2
  echo "  $manager install ${missing[*]}" >&2
  return 1
}

# Installs packages of conda-forge in a folder, unless that was done: need_conda FOLDER PACKAGE...
need_conda() {
  [[ $(cat "$1/complete" 2>/dev/null) != "${*:2}" ]] || return 0
  if ! has micromamba; then
    echo "This needs micromamba on the PATH, to get from conda-forge: ${*:2}" >&2
    echo "Install it as https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html says." >&2
    return 1
  fi
  echo "Getting ${*:2}" >&2
  rm -rf "${1:?}"
  micromamba create -q -y -p "$1" -c conda-forge "${@:2}"
  echo "${*:2}" >"$1/complete"
}

# Unpacks source packages of a release of Debian: unpack_sources RELEASE FOLDER PACKAGE...
unpack_sources() {
  local release=$1 folder=$2 address
  mkdir -p "$folder/lists/partial"
  as_root apt-get update -qq || true
  address=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $address $release main" >"$folder/list"
  local apt=(apt-get -qq -o Dir::Etc::SourceList="$folder/list" -o Dir::Etc::SourceParts=-
    -o Dir::State::Lists="$folder/lists" -o Dir::Cache="$folder" -o APT::Sandbox::User="$(id -un)")
  "${apt[@]}" update
  (cd "$folder" && "${apt[@]}" source "${@:3}" >/dev/null)
}

# Builds the given targets in build/, optimised. A build/ that is there keeps its generator.
build() {
  local generator=()
  [[ -f build/CMakeCache.txt ]] || ! has ninja || generator=(-G Ninja)
  cmake --preset release ${generator[@]+"${generator[@]}"} --log-level=WARNING >&2 &&
    cmake --build build --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@" >&2
}

# Builds a target with a single line of progress: build_quietly TITLE TARGET. The build's own output
# is shown only if it fails.
build_quietly() {
  local title=$1 line log
  log=$(mktemp)
  printf '%s ...' "$title" >&2
  if build "$2" 2>&1 | tee "$log" | while read -r line; do
    # Ninja's lines start with [3/40], and make's with [ 7%].
    if [[ -t 2 && $line =~ ^\[\ *([0-9]+(/[0-9]+|%))\] ]]; then
      printf '\r%s ... %s\033[K' "$title" "${BASH_REMATCH[1]}" >&2
    fi
  done; then
    [[ ! -t 2 ]] || printf '\r%s ...\033[K' "$title" >&2
    echo " done." >&2
    rm "$log"
  else
    echo " failed:" >&2
    cat "$log" >&2
    rm "$log"
    return 1
  fi
}
