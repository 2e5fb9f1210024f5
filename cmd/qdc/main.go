// Command qdc compiles packet queueing disciplines to Verilog and P4, and verifies
// the output against a golden model. It holds flags and printing only.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/lang"
)

// The exit statuses.
const (
	exitFailedCheck = 1
	exitBadInput    = 2
	exitFailedTool  = 3
	exitInterrupted = 130
)

// errFailedCheck ends a command that has already printed what failed.
var errFailedCheck = errors.New("a check failed")

func main() { os.Exit(execute()) }

func execute() int {
	interrupted, err := interruptibly(rootCommand().ExecuteContext)
	var diagnostics lang.ErrorList
	switch {
	case interrupted:
		fmt.Fprintln(os.Stderr, "qdc: interrupted")
		return exitInterrupted
	case err == nil:
		return 0
	case errors.Is(err, errFailedCheck):
	case errors.As(err, &diagnostics) && diagnostics[0].Pos.Line > 0:
		fmt.Fprintln(os.Stderr, err)
	default:
		fmt.Fprintln(os.Stderr, "qdc:", err)
	}
	return exitStatus(err)
}

func exitStatus(err error) int {
	switch {
	case errors.Is(err, errFailedCheck), errors.As(err, new(*event.Misbehaviour)), errors.As(err, new(*goldenmodel.Fault)):
		return exitFailedCheck
	case errors.As(err, new(*tool.Error)):
		return exitFailedTool
	}
	return exitBadInput
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "qdc",
		Short: "Compile packet queueing disciplines to Verilog and P4, and verify the result",
		Long: `qdc compiles a packet queueing discipline to Verilog and P4, and checks the
output packet by packet against a golden model.

DISCIPLINE is a built-in name or the path of a .qd file.
Exit status: 0 success, 1 a failed check, 2 bad input, 3 a missing or failed tool.`,
		Version:       version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.PersistentFlags().Bool("json", false, "print the result as one JSON object")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(
		newCommand(),
		listCommand(),
		showCommand(),
		checkCommand(),
		fmtCommand(),
		lspCommand(),
		buildCommand(),
		inspectCommand(),
		runCommand(),
		explainCommand(),
		verifyCommand(),
		synthCommand(),
		proveCommand(),
		ctlCommand(),
		labCommand(),
		simCommand(),
		doctorCommand(),
		genCommand(),
		compareCommand(),
		pathCommand(),
		manCommand(),
	)
	return root
}

// failIf is the error of a command that has printed its result, perhaps with err.
func failIf(failed bool, err error) error {
	if err == nil && failed {
		return errFailedCheck
	}
	return err
}
