# Shared by the scripts: installs what is missing, and builds. Sourced, not run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(cmake g++ make libboost-dev libcli11-dev libcmark-gfm-dev libcmark-gfm-extensions-dev
  libedit-dev libfmt-dev libminizip-dev librange-v3-dev nlohmann-json3-dev zlib1g-dev graphviz fonts-liberation)
homebrew_packages=(cmake boost cli11 cmark-gfm fmt range-v3 nlohmann-json graphviz libedit minizip)
# The lessons' outputs come from these too.
page_packages=(python3 python3-ipykernel python3-nbclient lua5.4 nodejs perl)
test_packages=("${page_packages[@]}" catch2 chromium curl guile-3.0 procps git dpkg-dev file)

say() { echo "funarg: $*" >&2; }

is_installed() { [[ $(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

is_mac() { [[ $(uname) == Darwin ]]; }

has_apt() { ! is_mac && command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# install_packages PACKAGE...: elsewhere than on Debian and its kin, only remembers the list, to
# show it if the build fails.
install_packages() {
  wanted_packages=("$@")
  has_apt || return 0
  local missing=() package as_root=()
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  ((${#missing[@]} > 0)) || return 0
  say "installing with apt-get: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  if ! { "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}"; } >&2 </dev/null; then
    say "that failed; please have these packages installed: ${missing[*]}"
    exit 2
  fi
}

install_npm_packages() {
  command -v npm >/dev/null || install_packages npm
  [[ $root/node_modules/.package-lock.json -nt $root/package-lock.json ]] ||
    npm ci --prefix "$root" --no-audit --no-fund >&2
}

cores() { getconf _NPROCESSORS_ONLN; }

# build FOLDER TARGET [CMAKE OPTION...]: all that it prints goes to standard error.
# $configure_with may name a wrapper for CMake.
build() {
  local folder=$root/$1 target=$2
  shift 2
  # Homebrew keeps its libedit out of the way of the system's older one.
  if is_mac && command -v brew >/dev/null; then
    export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}$(brew --prefix)/opt/libedit
  fi
  if ! ${configure_with:-} cmake -S "$root" -B "$folder" --log-level=WARNING "$@" >&2; then
    if is_mac; then
      say "CMake failed. It needs Xcode's command line tools, and these from Homebrew:"
      say "brew install ${homebrew_packages[*]}"
    else
      say "CMake failed. It needs a C++20 compiler and these packages, as Debian names them:"
      say "${wanted_packages[*]}"
    fi
    exit 2
  fi
  cmake --build "$folder" --target "$target" --parallel "$(cores)" >&2 </dev/null
}

# python_with MODULE: the system's packages may not be those of the first Python on PATH.
python_with() {
  local python
  for python in python3 /usr/bin/python3; do
    "$python" -c "import $1" 2>/dev/null && echo "$python" && return
  done
  say "no Python was found that has $1"
  return 2
}
