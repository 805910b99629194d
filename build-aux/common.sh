# shellcheck shell=sh
# What the scripts in this folder share: finding the checkout, installing packages, and building.

root=$(cd "$(dirname "$0")" && pwd)
root=${root%/build-aux*}

run_packages='gcc libc6-dev meson ninja-build pkg-config gettext libgtk-4-dev libadwaita-1-dev
    libgmp-dev libjson-glib-dev libmd4c-dev zlib1g-dev libgraphviz-dev librsvg2-common
    adwaita-icon-theme fonts-cantarell fonts-dejavu-core fonts-dejavu-extra fonts-lmodern shared-mime-info'

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

is_installed() {
    [ "$(dpkg-query -W -f='${db:Status-Status}\n' "$1" 2>/dev/null | head -n 1)" = installed ]
}

name_missing_libraries() {
    missing=
    for tool in cc meson ninja pkg-config msgfmt; do
        command -v "$tool" >/dev/null || missing="$missing $tool,"
    done
    for library in 'gtk4 >= 4.8' 'libadwaita-1 >= 1.2' 'glib-2.0 >= 2.74' json-glib-1.0 gmp md4c zlib libcgraph libgvc; do
        pkg-config --exists "$library" 2>/dev/null || missing="$missing $library,"
    done
    if [ -n "$missing" ]; then
        echo "Please install these, with their development files:${missing%,}" >&2
        exit 1
    fi
}

# Installs what the program needs, and the Debian packages named in $1. For "a|b", that is the
# first of the two that the system offers.
install_packages() {
    wanted=
    for choice in $run_packages ${1:-}; do
        ! has_apt || is_installed "${choice%|*}" || is_installed "${choice#*|}" || wanted="$wanted $choice"
    done
    if [ -n "$wanted" ]; then
        echo "Installing:$wanted"
        as_root apt-get update -qq
        set --
        for choice in $wanted; do
            if apt-cache show "${choice%|*}" >/dev/null 2>&1; then
                set -- "$@" "${choice%|*}"
            else
                set -- "$@" "${choice#*|}"
            fi
        done
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
    fi
    name_missing_libraries
}

# Builds in _build/$1, which it sets up with the remaining arguments the first time. Sets $build.
build_in() {
    build=$root/_build/$1
    shift
    [ -f "$build/build.ninja" ] || meson setup "$build" "$root" "$@" >/dev/null || meson setup "$build" "$root" "$@"
    meson compile -C "$build"
}
