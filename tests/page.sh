#!/bin/sh
# Drives the exported page in a headless browser: $CHROMIUM, or one that is on the PATH.
set -eu
for browser in "${CHROMIUM:-chromium}" chromium-browser google-chrome; do
    if command -v "$browser" && command -v python3; then
        exec python3 -B "$BINSTEP_SOURCE/tests/page/test_page.py" "$browser"
    fi
done
echo 'skipped: this needs Chromium and Python'
exit 77
