package p4rt

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// ParseElectionID reads an election id as one number of up to 128 bits, or as its halves, HIGH,LOW.
func ParseElectionID(text string) (high, low uint64, err error) {
	if first, second, isPair := strings.Cut(strings.Trim(text, "()"), ","); isPair {
		high, highErr := strconv.ParseUint(strings.TrimSpace(first), 0, 64)
		low, lowErr := strconv.ParseUint(strings.TrimSpace(second), 0, 64)
		if highErr == nil && lowErr == nil {
			return high, low, nil
		}
	} else if id, ok := new(big.Int).SetString(text, 0); ok && id.Sign() >= 0 && id.BitLen() <= 128 {
		halves := id.FillBytes(make([]byte, 16))
		return binary.BigEndian.Uint64(halves), binary.BigEndian.Uint64(halves[8:]), nil
	}
	return 0, 0, fmt.Errorf("got the election id %q, want a number of up to 128 bits, or two of 64 as HIGH,LOW", text)
}

// outbid is the error of a client that has lost to an election id. It writes the id as ParseElectionID reads it.
func outbid(by *p4pb.Uint128) error {
	if by.GetHigh() == 0 {
		return fmt.Errorf("%w, with election id %d", ErrNotPrimary, by.GetLow())
	}
	return fmt.Errorf("%w, with election id %d,%d", ErrNotPrimary, by.GetHigh(), by.GetLow())
}

// lostElection is the error of an arbitration update whose status isn't OK.
func lostElection(update *p4pb.MasterArbitrationUpdate) error {
	code := codes.Code(update.GetStatus().GetCode())
	if code == codes.AlreadyExists || code == codes.NotFound {
		return outbid(update.GetElectionId())
	}
	return status.Error(code, update.GetStatus().GetMessage())
}

// P4Runtime gives a lost election the same codes as a wrong device id and a failed authorisation.
// Only a server's words tell them apart.
var (
	takenID    = regexp.MustCompile(`(?i)election.*(already|in use|used|duplicate)|duplicate.*election`)
	notPrimary = regexp.MustCompile(`(?i)primary|master|backup|election`)
)

// refusedBid is the error of a stream that the switch ended in answer to a bid.
func refusedBid(err error, bid *p4pb.MasterArbitrationUpdate) error {
	switch s := status.Convert(err); {
	case s.Code() == codes.InvalidArgument && takenID.MatchString(s.Message()):
		return fmt.Errorf("%w; the switch says: %s", outbid(bid.ElectionId), s.Message())
	case s.Code() == codes.InvalidArgument || s.Code() == codes.NotFound:
		return status.Errorf(s.Code(), "the switch refused the bid for device id %d: %s", bid.DeviceId, s.Message())
	}
	return err
}

// deniedAsBackup reports whether the switch refused a request because the client isn't primary.
func deniedAsBackup(s *status.Status) bool {
	return s.Code() == codes.PermissionDenied && notPrimary.MatchString(s.Message())
}
