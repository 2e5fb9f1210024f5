{{define "clock fields"}}{{if .HasClock}}    word_t now;
    word_t clock_middle;
    word_t clock_high;
    bit<16> clock_fraction;
{{end}}{{end}}

{{- define "clock tables"}}{{if .HasClock}}
    // A tick is the time of one byte on the link. There is no multiplier, so each byte of the
    // timestamp looks up its share of the product.
    action add_{{.Name}}_clock_0(word_t ticks, bit<16> fraction) {
        md.now = ticks;
        md.clock_fraction = fraction;
    }
    action add_{{.Name}}_clock_1(word_t ticks, bit<16> fraction) {
        md.now = md.now + ticks;
        md.clock_fraction = md.clock_fraction + fraction;
    }
    action add_{{.Name}}_clock_2(word_t ticks) {
        md.clock_middle = ticks;
    }
    action add_{{.Name}}_clock_3(word_t ticks) {
        md.clock_middle = md.clock_middle + ticks;
    }
    action add_{{.Name}}_clock_4(word_t ticks) {
        md.clock_high = ticks;
    }
    action add_{{.Name}}_clock_5(word_t ticks) {
        md.clock_high = md.clock_high + ticks;
    }
{{- range $i, $bits := .Digits}}
    table {{$.Name}}_clock_{{$i}} {
        key = {
            parsed.global_tstamp[{{$bits}}]: exact @name("digit");
        }
        actions = { add_{{$.Name}}_clock_{{$i}}; }
        const default_action = add_{{$.Name}}_clock_{{$i}}(0{{if lt $i 2}}, 0{{end}});
        size = 256;
    }
{{- end}}
    action join_clock() {
        md.clock_middle = md.clock_middle + md.clock_high;
    }
    action carry_clock() {
        md.now = md.now + 1;
    }
    action finish_clock() {
        md.now = md.now + md.clock_middle;
    }
{{end}}{{end}}

{{- define "clock"}}{{if .HasClock}}
        {{.Name}}_clock_0.apply();
        {{.Name}}_clock_2.apply();
        {{.Name}}_clock_4.apply();
        {{.Name}}_clock_1.apply();
        {{.Name}}_clock_3.apply();
        {{.Name}}_clock_5.apply();
        join_clock();
        if (md.clock_fraction[8:8] == 1) {
            carry_clock();
        }
        finish_clock();
{{end}}{{end}}
