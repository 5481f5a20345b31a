#!/bin/sh
# Usage: tests/fuzz/run.sh SECONDS [TARGET...]
# Builds in build-fuzz with clang, and runs each target for that long. Findings stay there.
set -eu
cd "$(dirname "$0")/../.."
export BINSTEP_SOURCE="$PWD"
seconds=${1:?give the seconds for each target}
shift
[ $# -gt 0 ] || set -- sbml bnet sif table xlsx map pins session lesson

mkdir -p build-fuzz
cd build-fuzz
[ -f Makefile ] || ../configure -q --with-libarchive CC=clang \
    CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
make -s -j"$(getconf _NPROCESSORS_ONLN)" tests/libsupport.a tests/fuzz/targets

fixtures=../tests/fixtures
for target; do
    mkdir -p "$target"
    case $target in
    sbml | bnet | sif) cp $fixtures/models/*."$target" "$target" ;;
    table | map) cp $fixtures/"$target"s/* "$target" ;;
    pins) cp $fixtures/pins/* pins ;;
    session) cp $fixtures/sessions/*.binstep session ;;
    lesson) cp ../data/lessons/*.lesson lesson ;;
    xlsx)
        for part in workbook.xml _rels/workbook.xml.rels sharedStrings.xml worksheets/sheet2.xml; do
            cat $fixtures/workbook/xl/$part
            printf '\f'
        done >xlsx/seed
        ;;
    esac
    BINSTEP_FUZZ=$target tests/fuzz/targets -max_total_time="$seconds" -timeout=30 \
        -artifact_prefix="$target-" "$target" >"$target.log" 2>&1 || {
        tail -n 40 "$target.log"
        exit 1
    }
    echo "$target: $(tail -n 1 "$target.log")"
done
