{{.Heading}}//
{{if .Library}}{{template "usage" .}}{{end -}}
// P4 can't choose the order of dequeue, so this program keeps the queue itself. A frame for a
// link with the discipline is parked in registers, and the discipline schedules its tag. While
// a link has work, one empty packet, its carrier, laps the pipeline: it gives the discipline
// the time, and leaves dressed as each frame that is sent.
//
// All state is indexed by link, and is touched only in ingress, which bmv2 runs on one thread.
#include <core.p4>
#include <v1model.p4>

// Every value of the discipline is a word. One that can be negative is in two's complement.
typedef bit<64> word_t;
typedef bit<32> index_t;

{{.Constants}}
{{template "types.p4" .}}
{{template "report.p4" .}}
{{template "frames.p4" .}}
{{- if .Fields.Marks}}
{{template "marks.p4" .}}
{{- end}}
{{- if .Fields.Parsed}}
{{template "fields.p4" .}}
{{- end}}
{{.Discipline}}
{{template "events.p4" .}}
{{template "ports.p4" .}}
{{template "carrier.p4" .}}
{{template "parser.p4" .}}
{{template "jobs.p4" .}}
{{if .Library}}{{template "library.p4" .}}{{else}}{{template "pipeline.p4" .}}{{end -}}
