#!/bin/sh
# Generates a Go parser from an ANTLR grammar in the current folder. Needs Java,
# and Maven to download the tool once.
set -eu

version=4.13.2
tools=$(cd "$(dirname "$0")/.." && pwd)/.tools
jar=$tools/antlr4-$version-complete.jar

[ -f "$jar" ] || mvn -q dependency:copy "-Dartifact=org.antlr:antlr4:$version:jar:complete" "-DoutputDirectory=$tools"
java -jar "$jar" -Dlanguage=Go -no-listener -Werror -package "$GOPACKAGE" "$1"
rm -f ./*.interp ./*.tokens

# ANTLR ends each rule with an unreachable goto, to keep its label in use. go vet
# objects to that, so the goto moves to just before the label.
sed -i.bak -e '/goto errorExit \/\/ Trick/d' -e 's/^errorExit:/goto errorExit\nerrorExit:/' ./*_parser.go
rm -f ./*.bak
gofmt -w ./*.go
