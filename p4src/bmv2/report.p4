// ---- Reports

// The log is a ring of pages, which go to the controller as digests. A record is shifted into its
// page from the right, which pushes out what the page held before.
const index_t PAGE = 16;
register<bit<2048>>(LOG_PAGES) log_pages;
register<index_t>(1) log_written;
register<index_t>(1) log_reported;

// The gauges and the discipline's counters, which a READ event reports. P4Runtime can't read a
// register on bmv2, and a P4 counter can't add an arbitrary amount.
register<word_t>(TOTALS * LINKS) totals;

counter(LINKS * CLASSES * OUTCOMES, CounterType.packets) decisions;
counter(LINKS * LOSSES, CounterType.packets) lost;

control Record(inout link_t q, in index_t link, in bit<4> kind, in bit<8> code, in bit<16> length,
               in bit<32> tag, in word_t value) {
    apply {
        q.at = (q.at & ONCE) | ((q.written >> 4) & (LOG_PAGES - 1));
        log_pages.read(q.page, q.at);
        q.page = (q.page << 128) | (bit<2048>) (kind ++ link[3:0] ++ code ++ length ++ tag ++ value);
        log_pages.write(q.at, q.page);
        q.written = q.written + 1;
    }
}

control Tally(inout link_t q, in index_t at, in word_t amount) {
    apply {
        q.at = (q.at & ONCE) | at;
        totals.read(q.total, q.at);
        q.total = q.total + amount;
        totals.write(q.at, q.total);
    }
}

// Sends the oldest page if it is full, or if the job wants the log flushed. A pass can make one digest.
control Report(inout link_t q, inout job_t job, inout report_t report, in index_t reported) {
    apply {
        q.after = q.written - reported;
        if (q.after >= PAGE || (job.flush == 1 && q.after != 0)) {
            report.page = reported >> 4;
            report.count = (bit<8>) PAGE;
            if (q.after < PAGE) {
                report.count = (bit<8>) q.after;
                q.written = reported + PAGE;
            }
            log_pages.read(report.records, report.page & (LOG_PAGES - 1));
            log_reported.write(0, reported + PAGE);
            digest<report_t>(1, report);
        }
        if (q.after <= PAGE) {
            job.flush = 0;
        }
        log_written.write(0, q.written);
    }
}
