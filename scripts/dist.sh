#!/bin/sh
# Writes the release files in a folder: an archive for each of $PLATFORMS, a .deb for each that is
# Linux, and their checksums.
set -eu

platforms=${PLATFORMS:-linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64}
mkdir -p "${1:?usage: dist.sh FOLDER}"
out=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
umask 022

# The manual pages carry the commit's date, and not the build's.
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
export SOURCE_DATE_EPOCH

build() { CGO_ENABLED=0 GOOS=$1 GOARCH=$2 go build -trimpath -ldflags '-s -w' -o "$3" ./cmd/qdc; }

# The licences of Go and of every module that is linked in.
notices() {
    {
        echo "Go $(go env GOROOT)"
        GOOS=$1 go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/qdc | sort -u
    } | while read -r module dir; do
        find "$dir" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) | sort |
            while read -r file; do
                printf '\n==== %s: %s ====\n\n' "$module" "$(basename "$file")"
                cat "$file"
            done
    done
}

# What all platforms share comes from a build for this machine.
common=$work/common
build "$(go env GOHOSTOS)" "$(go env GOHOSTARCH)" "$work/qdc"
version=$("$work/qdc" --version | sed 's/.* //')
mkdir -p "$common/completions" "$common/editors/vscode"
"$work/qdc" man "$common/man"
"$work/qdc" completion bash >"$common/completions/qdc"
"$work/qdc" completion zsh >"$common/completions/_qdc"
"$work/qdc" completion fish >"$common/completions/qdc.fish"
"$work/qdc" completion powershell >"$common/completions/qdc.ps1"
cp -R README.md LICENSE docs "$common"
cp -R editors/neovim "$common/editors"
cp editors/vscode/extension.js editors/vscode/package.json editors/vscode/language-configuration.json \
    editors/vscode/qd.tmLanguage.json "$common/editors/vscode"

# Packs an unpacked Linux archive for Debian.
deb() {
    tree=$1 arch=$2 root=$work/deb-$2
    share=$root/usr/share
    mkdir -p "$root/DEBIAN" "$root/usr/bin" "$share/man/man1" "$share/doc/qdc" \
        "$share/bash-completion/completions" "$share/zsh/vendor-completions" "$share/fish/vendor_completions.d"
    cp "$tree/qdc" "$root/usr/bin"
    cp "$tree"/man/*.1 "$share/man/man1"
    gzip -9n "$share"/man/man1/*.1
    cp "$tree/completions/qdc" "$share/bash-completion/completions"
    cp "$tree/completions/_qdc" "$share/zsh/vendor-completions"
    cp "$tree/completions/qdc.fish" "$share/fish/vendor_completions.d"
    cp -R "$tree/README.md" "$tree/docs" "$tree/editors" "$share/doc/qdc"
    cat "$tree/LICENSE" "$tree/THIRD-PARTY-NOTICES" >"$share/doc/qdc/copyright"
    # In Debian's order of versions it is a tilde that comes before the release.
    cat >"$root/DEBIAN/control" <<END
Package: qdc
Version: $(echo "$version" | tr - '~')
Architecture: $arch
Maintainer: ${DEB_MAINTAINER:-$(git log -1 --format='%cn <%ce>' 2>/dev/null || echo 'The qdc maintainers')}
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Recommends: verilator (>= 5), g++, make
Suggests: iverilog, yosys, z3, libns3-dev, mininet, iperf3
Section: electronics
Priority: optional
Description: compiler for packet queueing disciplines
 qdc compiles a queueing discipline to Verilog, P4 and C, and checks each
 against a golden model, packet by packet.
END
    dpkg-deb --root-owner-group -Zgzip --build "$root" "$work/files/qdc_${version}_$arch.deb" >/dev/null
}

mkdir "$work/files"
for platform in $platforms; do
    os=${platform%/*} arch=${platform#*/}
    name=qdc-$version-$os-$arch
    echo "dist: $name" >&2
    cp -R "$common" "$work/$name"
    notices "$os" >"$work/$name/THIRD-PARTY-NOTICES"
    if [ "$os" = windows ]; then
        build "$os" "$arch" "$work/$name/qdc.exe"
        (cd "$work" && zip -qrX "files/$name.zip" "$name")
    else
        build "$os" "$arch" "$work/$name/qdc"
        tar -C "$work" -czf "$work/files/$name.tar.gz" "$name"
    fi
    if [ "$os" = linux ] && command -v dpkg-deb >/dev/null; then
        deb "$work/$name" "$arch"
    elif [ "$os" = linux ]; then
        echo "dist: there is no dpkg-deb, so the .deb is left out" >&2
    fi
done

sum=$(command -v sha256sum || echo 'shasum -a 256')
(cd "$work/files" && $sum qdc* >SHA256SUMS)
mv "$work"/files/* "$out"
