#!/bin/sh
# Gets qdc in the two ways that a user does, and with each verifies dsf outside the checkout.
# It installs nothing on this machine. $DEB names a package to check in place of a new one.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
module=$(cd "$root" && go list -m)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

[ -n "${DEB:-}" ] || PLATFORMS=linux/$(go env GOHOSTARCH) "$root/scripts/dist.sh" "$work"
dpkg-deb --extract "${DEB:-$(ls "$work"/*.deb)}" "$work/deb"
cd "$work"
test -s deb/usr/share/man/man1/qdc-verify.1.gz
bash -n deb/usr/share/bash-completion/completions/qdc

# Git takes the module's address to mean this checkout.
GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$root.insteadOf" GIT_CONFIG_VALUE_0="https://$module" \
    GOPRIVATE=${module%/*} GOBIN=$work/go CGO_ENABLED=0 \
    go install -trimpath "$module/cmd/qdc@$(git -C "$root" rev-parse HEAD)"

for qdc in deb/usr/bin/qdc go/qdc; do
    "$qdc" --version | grep -E '[0-9]+\.[0-9]+\.[0-9]+'
    "$qdc" verify dsf "$@" >verify.log
    tail -n 1 verify.log
done
