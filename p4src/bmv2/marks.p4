// ---- Marks

// The bits of IP's traffic class that the discipline assigns.
const bit<8> MARKED = {{printf "%#02x" .Fields.Marks}};

// What it takes to mark a parked frame.
register<bit<4>>(FRAMES) frame_version;
register<bit<2>>(FRAMES) frame_tags;
register<bit<8>>(FRAMES) frame_class;
register<bit<16>>(FRAMES) frame_checksum;
register<word_t>(FRAMES) frame_sum;  // of the IPv4 header, but for its class and its checksum

// Gives a dressed frame its marks. It finds the bits that change, and flips them in the first pieces.
control Mark(inout headers_t hdr, in index_t slot) {
    bit<8> change;
    bit<8> class;
    bit<4> version;
    bit<2> tags;
    bit<16> checksum;
    word_t sum;
    bit<272> flips;  // of the frame's first 34 bytes
    apply {
        frame_marks.read(change, slot);
        frame_class.read(class, slot);
        frame_version.read(version, slot);
        change = (change ^ class) & MARKED;
        if (change != 0 && version != 0) {
            if (version == 4) {
                frame_checksum.read(checksum, slot);
                frame_sum.read(sum, slot);
                sum = sum + (word_t) (class ^ change);
                sum = (sum & 0xffff) + (sum >> 16 & 0xffff) + (sum >> 32);
                sum = (sum & 0xffff) + (sum >> 16);
                sum = (sum & 0xffff) + (sum >> 16);
                flips = (bit<272>) (change ++ 64w0 ++ (checksum ^ ~sum[15:0]));
            } else {
                flips = (bit<272>) (change ++ 84w0);
            }
            frame_tags.read(tags, slot);
            flips = flips << (64 - (bit<8>) tags * 32);
            {{range .Pieces}}{{if ge .Bytes 64}}{{$first := index .Parts 0 -}}
            if (hdr.piece{{.Bytes}}.isValid()) {
                hdr.piece{{.Bytes}}.part0 = hdr.piece{{.Bytes}}.part0 ^ (flips ++ {{$first.After 272}}w0);
            } else {{end}}{{end}}{
                // Only a frame with two tags has its checksum past the first 32 bytes, and it has at least 42.
                hdr.piece32.part0 = hdr.piece32.part0 ^ flips[271:16];
                if (hdr.piece16.isValid()) {
                    hdr.piece16.part0 = hdr.piece16.part0 ^ (flips[15:0] ++ 112w0);
                } else if (hdr.piece8.isValid()) {
                    hdr.piece8.part0 = hdr.piece8.part0 ^ (flips[15:0] ++ 48w0);
                }
            }
        }
    }
}
