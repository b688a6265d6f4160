# shellcheck shell=bash
# The Debian packages that each job needs, and a function that installs the missing ones.

# shellcheck disable=SC2034 # the scripts that source this file use them
build_packages=(g++ cmake ninja-build libboost-dev libcli11-dev libedit-dev libfmt-dev libgcrypt20-dev
    libgif-dev liblua5.4-dev libminizip-dev libsdl2-dev libstb-dev libutf8proc-dev nlohmann-json3-dev zlib1g-dev
    opense-basic)
# shellcheck disable=SC2034
test_packages=(doctest-dev gforth libspectrum-dev libz80ex-dev make pasmo pkg-config)
# shellcheck disable=SC2034
lint_packages=(clang-format clang-tidy git shellcheck)
# shellcheck disable=SC2034
fuzz_packages=(clang doctest-dev libclang-rt-14-dev libspectrum-dev libz80ex-dev pkg-config)

install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. If the build fails, install what these packages hold: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing Debian packages: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
