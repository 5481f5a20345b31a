#!/bin/sh
# Usage: tests/musl.sh [MAKE-ARGUMENT...]
# Builds and tests against musl, in build-musl, without the optional libraries.
# Needs Debian 12 with musl-tools and xz-utils. Debian's ncurses, libxml2 and cmocka are made for
# glibc, so the first run fetches their sources and builds them too; see libraries.log.
set -eu
cd "$(dirname "$0")/.."
[ -f configure ] || autoreconf --install
mkdir -p build-musl/libraries
cd build-musl
prefix=$PWD/libraries
export CC=musl-gcc CFLAGS=-O0 PKG_CONFIG_LIBDIR="$prefix/lib/pkgconfig"

# apt with lists of its own, since the system's seldom name source packages.
private_apt() {
    apt-get -qq -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$prefix/apt" \
        -o Dir::State::Lists="$prefix/apt/lists" -o Dir::Cache="$prefix/apt" "$@"
}

fetch_sources() {
    mkdir -p apt/lists/partial
    sed 's/^Types:.*/Types: deb-src/' /etc/apt/sources.list.d/debian.sources >apt/debian.sources
    private_apt update
    private_apt source --download-only ncurses libxml2 cmocka
    for name in ncurses libxml2 cmocka; do
        mkdir -p $name
        tar -xf "$name"_*.orig.tar.?z -C $name --strip-components=1
    done
}

build_ncurses() (
    cd ncurses
    ./configure --prefix="$prefix" --enable-widec --enable-pc-files --disable-db-install \
        --with-pkg-config-libdir="$PKG_CONFIG_LIBDIR" --without-ada --without-cxx --without-debug \
        --without-manpages --without-progs --without-tests \
        --with-terminfo-dirs=/lib/terminfo:/usr/share/terminfo
    make -C include install
    make -C ncurses install
    make -C misc install.libs
)

build_libxml2() (
    cd libxml2
    [ -f configure ] || autoreconf --install
    ./configure --prefix="$prefix" --disable-shared --without-python --without-zlib --without-lzma \
        --without-http --without-ftp --without-modules
    make install-libLTLIBRARIES install-pkgconfigDATA
    make -C include install
)

build_cmocka() (
    cd cmocka
    $CC -c -Iinclude -DHAVE_SIGNAL_H -DHAVE_INTTYPES_H -DHAVE_STRINGS_H -DHAVE_SIGLONGJMP \
        -DHAVE_STRSIGNAL -DHAVE_STRUCT_TIMESPEC src/cmocka.c
    ar cr "$prefix/lib/libcmocka.a" cmocka.o
    cp include/cmocka.h "$prefix/include"
)

[ -f libraries/lib/libcmocka.a ] || (
    cd libraries
    fetch_sources
    build_ncurses
    build_libxml2
    build_cmocka
) >libraries.log 2>&1

[ -f Makefile ] || ../configure --quiet --without-libarchive --without-gsl --without-glpk \
    CMOCKA_CFLAGS="-I$prefix/include" CMOCKA_LIBS="-L$prefix/lib -lcmocka"
make -s VERBOSE=1 check "$@"
