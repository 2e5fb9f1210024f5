{{.Heading}}//
// Ingress runs the discipline's arrive, the traffic manager serves its queues by strict priority,
// and egress runs any drop test of its serve. The parameters are part of this program and of its
// set-up script.
//
// The queues, from the highest priority:{{range .Program.Queues}} {{.}}{{end}}
#include <core.p4>
#include <{{.Program.Chip.Architecture}}.p4>

// Every value is a word, and wraps. Only differences are tested, and qdc has shown that each fits.
typedef bit<32> word_t;
typedef bit<16> index_t;

{{.Constants}}
{{template "headers.p4" .}}
{{template "ingress.p4" .}}
{{template "egress.p4" .}}
Pipeline(IngressParser(), Ingress(), IngressDeparser(), EgressParser(), Egress(), EgressDeparser()) pipe;
Switch(pipe) main;
