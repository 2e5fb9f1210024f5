version: "2"

run:
  timeout: 30m
  allow-serial-runners: true

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errname
    - errorlint
    - exhaustive
    - gocheckcompilerdirectives
    - gochecksumtype
    - intrange
    - makezero
    - mirror
    - misspell
    - nilnesserr
    - nolintlint
    - reassign
    - revive
    - unconvert
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    depguard:
      # The layers of docs/architecture.md, from the bottom. Each may import itself and those
      # below it. Tests may import anything, and only they may import internal/testkit.
      rules:
        base:
          list-mode: lax
          files:
            - "${base-path}/internal/base/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        ir:
          list-mode: lax
          files:
            - "${base-path}/ir/**"
            - "!$test"
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        model:
          list-mode: lax
          files:
            - "${base-path}/internal/syntax/**"
            - "${base-path}/lang/**"
            - "${base-path}/passes/**"
            - "${base-path}/event/**"
            - "${base-path}/goldenmodel/**"
            - "${base-path}/trace/**"
            - "${base-path}/disciplines/**"
            - "${base-path}/control/**"
            - "${base-path}/replay/**"
            - "${base-path}/compare/**"
            - "${base-path}/multihop/**"
            - "${base-path}/analytic/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        codegen:
          list-mode: lax
          files:
            - "${base-path}/internal/codegen/**"
            - "${base-path}/backends/**"
            - "${base-path}/rtl/**"
            - "${base-path}/p4src/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        target:
          list-mode: lax
          files:
            - "${base-path}/internal/target/**"
            - "${base-path}/p4rt/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
            - github.com/qdc/qdc/internal/target
            - github.com/qdc/qdc/p4rt
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        verify:
          list-mode: lax
          files:
            - "${base-path}/verify/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
            - github.com/qdc/qdc/internal/target
            - github.com/qdc/qdc/p4rt
            - github.com/qdc/qdc/verify
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        check:
          list-mode: lax
          files:
            - "${base-path}/internal/check/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
            - github.com/qdc/qdc/internal/target
            - github.com/qdc/qdc/p4rt
            - github.com/qdc/qdc/verify
            - github.com/qdc/qdc/internal/check
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        network:
          list-mode: lax
          files:
            - "${base-path}/internal/network/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
            - github.com/qdc/qdc/internal/target
            - github.com/qdc/qdc/p4rt
            - github.com/qdc/qdc/verify
            - github.com/qdc/qdc/internal/check
            - github.com/qdc/qdc/internal/network
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        editor:
          list-mode: lax
          files:
            - "${base-path}/internal/editor/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
            - github.com/qdc/qdc/internal/target
            - github.com/qdc/qdc/p4rt
            - github.com/qdc/qdc/verify
            - github.com/qdc/qdc/internal/check
            - github.com/qdc/qdc/internal/network
            - github.com/qdc/qdc/internal/editor
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        commands:
          list-mode: lax
          files:
            - "${base-path}/cmd/**"
            - "${base-path}/internal/cmd/**"
            - "${base-path}/examples/**"
            - "!$test"
          allow:
            - github.com/qdc/qdc/internal/base
            - github.com/qdc/qdc/ir
            - github.com/qdc/qdc/internal/syntax
            - github.com/qdc/qdc/lang
            - github.com/qdc/qdc/passes
            - github.com/qdc/qdc/event
            - github.com/qdc/qdc/goldenmodel
            - github.com/qdc/qdc/trace
            - github.com/qdc/qdc/disciplines
            - github.com/qdc/qdc/control
            - github.com/qdc/qdc/replay
            - github.com/qdc/qdc/compare
            - github.com/qdc/qdc/multihop
            - github.com/qdc/qdc/analytic
            - github.com/qdc/qdc/internal/codegen
            - github.com/qdc/qdc/backends
            - github.com/qdc/qdc/rtl
            - github.com/qdc/qdc/p4src
            - github.com/qdc/qdc/internal/target
            - github.com/qdc/qdc/p4rt
            - github.com/qdc/qdc/verify
            - github.com/qdc/qdc/internal/check
            - github.com/qdc/qdc/internal/network
            - github.com/qdc/qdc/internal/editor
            - github.com/qdc/qdc/cmd
            - github.com/qdc/qdc/internal/cmd
          deny:
            - pkg: github.com/qdc/qdc
              desc: it is above this layer
        unplaced:
          list-mode: lax
          files:
            - $all
            - "!${base-path}/internal/base/**"
            - "!${base-path}/ir/**"
            - "!${base-path}/internal/syntax/**"
            - "!${base-path}/lang/**"
            - "!${base-path}/passes/**"
            - "!${base-path}/event/**"
            - "!${base-path}/goldenmodel/**"
            - "!${base-path}/trace/**"
            - "!${base-path}/disciplines/**"
            - "!${base-path}/control/**"
            - "!${base-path}/replay/**"
            - "!${base-path}/compare/**"
            - "!${base-path}/multihop/**"
            - "!${base-path}/analytic/**"
            - "!${base-path}/internal/codegen/**"
            - "!${base-path}/backends/**"
            - "!${base-path}/rtl/**"
            - "!${base-path}/p4src/**"
            - "!${base-path}/internal/target/**"
            - "!${base-path}/p4rt/**"
            - "!${base-path}/verify/**"
            - "!${base-path}/internal/check/**"
            - "!${base-path}/internal/network/**"
            - "!${base-path}/internal/editor/**"
            - "!${base-path}/cmd/**"
            - "!${base-path}/internal/cmd/**"
            - "!${base-path}/examples/**"
            - "!${base-path}/internal/testkit/**"
            - "!$test"
          deny:
            - pkg: github.com/qdc/qdc
              desc: give this folder a layer in .golangci.yml
    errcheck:
      exclude-functions:
        # A buffered writer keeps its first error for Flush.
        - (*bufio.Writer).Write
        - (*bufio.Writer).WriteByte
        - (*bufio.Writer).WriteString
    exhaustive:
      # Each target's translation of operators asks for this. Other switches only look for a shorter form.
      explicit-exhaustive: true
    gochecksumtype:
      default-signifies-exhaustive: false
    misspell:
      ignore-rules: [ect] # ECN-capable transport
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      enable-default-rules: true
      rules:
        - name: exported
          arguments: [disableChecksOnMethods]
  exclusions:
    generated: strict
    presets:
      - std-error-handling

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
