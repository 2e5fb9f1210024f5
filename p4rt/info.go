package p4rt

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// Info is a program's P4Info, which turns names into the ids that go on the wire.
type Info struct{ pb *p4pb.P4Info }

// ParseInfo reads a P4Info in binary form.
func ParseInfo(data []byte) (*Info, error) {
	info := &Info{pb: new(p4pb.P4Info)}
	if err := proto.Unmarshal(data, info.pb); err != nil {
		return nil, fmt.Errorf("not a binary P4Info: %w", err)
	}
	return info, nil
}

// Check reports the first of the entities that the program can't take.
func (i *Info) Check(entities ...Entity) error {
	for _, e := range entities {
		if _, err := e.encode(i); err != nil {
			return fmt.Errorf("%s: %w", e, err)
		}
	}
	return nil
}

// NameError says that the program has nothing of a name.
type NameError struct {
	Kind, Name string
	Known      []string
}

func (e *NameError) Error() string {
	if len(e.Known) == 0 {
		return fmt.Sprintf("unknown %s %q; there are none", e.Kind, e.Name)
	}
	return fmt.Sprintf("unknown %s %q; there are %s", e.Kind, e.Name, strings.Join(e.Known, ", "))
}

type object interface{ GetPreamble() *p4pb.Preamble }

func byName[T object](kind string, list []T, name string) (none T, err error) {
	for _, item := range list {
		if p := item.GetPreamble(); name != "" && (p.GetName() == name || p.GetAlias() == name) {
			return item, nil
		}
	}
	missing := &NameError{Kind: kind, Name: name}
	for _, item := range list {
		missing.Known = append(missing.Known, shortName(item))
	}
	return none, missing
}

func byID[T object](kind string, list []T, id uint32) (none T, err error) {
	for _, item := range list {
		if item.GetPreamble().GetId() == id {
			return item, nil
		}
	}
	return none, fmt.Errorf("the switch names %s %d, which its P4Info lacks", kind, id)
}

func shortName(item object) string {
	if alias := item.GetPreamble().GetAlias(); alias != "" {
		return alias
	}
	return item.GetPreamble().GetName()
}

// member is a key field, an action's parameter, or a field of a controller header.
type member interface {
	GetId() uint32
	GetName() string
	GetBitwidth() int32
}

// checkNames reports a name in given that is not among the members.
func checkNames[T member, V any](kind string, members []T, given map[string]V) error {
	var known []string
	for _, m := range members {
		known = append(known, m.GetName())
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(known, name) {
			return &NameError{Kind: kind, Name: name, Known: known}
		}
	}
	return nil
}

// encodeMembers calls add with the id and the value of each member. All must be given.
func encodeMembers[T member](kind string, members []T, given map[string]Value, add func(uint32, []byte)) error {
	if err := checkNames(kind, members, given); err != nil {
		return err
	}
	for _, m := range members {
		v, ok := given[m.GetName()]
		if !ok {
			return fmt.Errorf("%s %q has no value", kind, m.GetName())
		}
		value, err := v.fit(m.GetName(), m.GetBitwidth())
		if err != nil {
			return err
		}
		add(m.GetId(), value)
	}
	return nil
}

func memberName[T member](members []T, id uint32) string {
	for _, m := range members {
		if m.GetId() == id {
			return m.GetName()
		}
	}
	return fmt.Sprint(id)
}

func (i *Info) encodeEntry(e Entry) (*p4pb.TableEntry, error) {
	table, err := byName("table", i.pb.Tables, e.Table)
	if err != nil {
		return nil, err
	}
	if err := checkNames("key field", table.MatchFields, e.Match); err != nil {
		return nil, err
	}
	entry := &p4pb.TableEntry{
		TableId: table.Preamble.Id, IsDefaultAction: e.Default, Priority: int32(e.Priority), Metadata: e.Metadata,
	}
	for _, field := range table.MatchFields {
		m, ok := e.Match[field.Name]
		if !ok {
			if field.MatchType == p4pb.MatchField_EXACT && !e.Default {
				return nil, fmt.Errorf("key field %q has no value", field.Name)
			}
			continue
		}
		match, err := encodeMatch(field, m)
		if err != nil {
			return nil, err
		}
		if match != nil {
			entry.Match = append(entry.Match, match)
		}
	}
	if e.Action == "" {
		return entry, nil
	}
	info, err := byName("action", i.pb.Actions, e.Action)
	if err != nil {
		return nil, err
	}
	action := &p4pb.Action{ActionId: info.Preamble.Id}
	entry.Action = &p4pb.TableAction{Action: action}
	return entry, encodeMembers("action parameter", info.Params, e.Params, func(id uint32, value []byte) {
		action.Params = append(action.Params, &p4pb.Action_Param{ParamId: id, Value: value})
	})
}

// encodeMatch returns nil for a match that asks nothing, which P4Runtime wants left out.
func encodeMatch(field *p4pb.MatchField, m Match) (*p4pb.FieldMatch, error) {
	for _, v := range []Value{m.Value, m.Mask, m.High} {
		if _, err := v.fit(field.Name, field.Bitwidth); err != nil {
			return nil, err
		}
	}
	value := m.Value.Canonical()
	ones := new(big.Int).Lsh(big.NewInt(1), uint(field.Bitwidth))
	all := Value(ones.Sub(ones, big.NewInt(1)).Bytes())
	match := &p4pb.FieldMatch{FieldId: field.Id}
	switch field.MatchType {
	case p4pb.MatchField_EXACT:
		match.FieldMatchType = &p4pb.FieldMatch_Exact_{Exact: &p4pb.FieldMatch_Exact{Value: value}}
	case p4pb.MatchField_OPTIONAL:
		match.FieldMatchType = &p4pb.FieldMatch_Optional_{Optional: &p4pb.FieldMatch_Optional{Value: value}}
	case p4pb.MatchField_LPM:
		if m.Prefix == 0 {
			return nil, nil
		}
		match.FieldMatchType = &p4pb.FieldMatch_Lpm{Lpm: &p4pb.FieldMatch_LPM{Value: value, PrefixLen: int32(m.Prefix)}}
	case p4pb.MatchField_TERNARY:
		if m.Mask == nil {
			m.Mask = all
		}
		if m.Mask.Bits() == 0 {
			return nil, nil
		}
		match.FieldMatchType = &p4pb.FieldMatch_Ternary_{Ternary: &p4pb.FieldMatch_Ternary{Value: value, Mask: m.Mask.Canonical()}}
	case p4pb.MatchField_RANGE:
		if value.Bits() == 0 && slices.Equal(m.High.Canonical(), all) {
			return nil, nil
		}
		match.FieldMatchType = &p4pb.FieldMatch_Range_{Range: &p4pb.FieldMatch_Range{Low: value, High: m.High.Canonical()}}
	default:
		return nil, fmt.Errorf("key field %q has a kind of match that P4Runtime doesn't define", field.Name)
	}
	return match, nil
}

func (i *Info) decodeEntry(entry *p4pb.TableEntry) (Entry, error) {
	table, err := byID("table", i.pb.Tables, entry.TableId)
	if err != nil {
		return Entry{}, err
	}
	e := Entry{
		Table: shortName(table), Match: map[string]Match{}, Params: map[string]Value{},
		Default: entry.IsDefaultAction, Priority: int(entry.Priority), Metadata: entry.Metadata,
	}
	for _, m := range entry.Match {
		e.Match[memberName(table.MatchFields, m.FieldId)] = decodeMatch(m)
	}
	action := entry.GetAction().GetAction()
	if action == nil {
		return e, nil
	}
	info, err := byID("action", i.pb.Actions, action.ActionId)
	if err != nil {
		return Entry{}, err
	}
	e.Action = shortName(info)
	for _, p := range action.Params {
		e.Params[memberName(info.Params, p.ParamId)] = Value(p.Value).Canonical()
	}
	return e, nil
}

func decodeMatch(match *p4pb.FieldMatch) Match {
	short := func(b []byte) Value { return Value(b).Canonical() }
	switch m := match.FieldMatchType.(type) {
	case *p4pb.FieldMatch_Ternary_:
		return Match{Value: short(m.Ternary.Value), Mask: short(m.Ternary.Mask)}
	case *p4pb.FieldMatch_Lpm:
		return Match{Value: short(m.Lpm.Value), Prefix: int(m.Lpm.PrefixLen)}
	case *p4pb.FieldMatch_Range_:
		return Match{Value: short(m.Range.Low), High: short(m.Range.High)}
	case *p4pb.FieldMatch_Optional_:
		return Match{Value: short(m.Optional.Value)}
	}
	return Match{Value: short(match.GetExact().GetValue())}
}

// controllerHeader lists the fields of "packet_in" or "packet_out", if the program has it.
func (i *Info) controllerHeader(name string) []*p4pb.ControllerPacketMetadata_Metadata {
	header, _ := byName("header", i.pb.ControllerPacketMetadata, name)
	return header.GetMetadata()
}
