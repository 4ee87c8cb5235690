#pragma once

#include "core/model/formula.h"

// A switch over FormulaKind has no `default`, so that the compiler finds each place that a new kind concerns.
// One that treats a whole family alike names it, as in `case NESTOR_TEMPORAL_KINDS:`.

// clang-format off
/// What a query may hold.
#define NESTOR_QUERY_KINDS \
    FormulaKind::True: case FormulaKind::False: case FormulaKind::Atom: case FormulaKind::Call: \
    case FormulaKind::Equal: case FormulaKind::Active: case FormulaKind::Enabled: case FormulaKind::Deadlock: \
    case FormulaKind::Not: case FormulaKind::And: case FormulaKind::Or: case FormulaKind::Implies: \
    case FormulaKind::Iff: case FormulaKind::Exists: case FormulaKind::Forall: \
    case NESTOR_DATA_KINDS

/// What the paper's logic lacks, of the kinds that a query may hold.
#define NESTOR_DATA_KINDS FormulaKind::Older: case FormulaKind::AtLeast: case NESTOR_NOTATION_KINDS

/// What a plain form translates away, and so no engine meets.
#define NESTOR_NOTATION_KINDS FormulaKind::Compare: case FormulaKind::Misfit
#define NESTOR_NOTATION_TERMS \
    Term::Kind::None: case Term::Kind::Number: case Term::Kind::Parameter: case Term::Kind::Field: \
    case Term::Kind::Sum: case Term::Kind::Difference: case Term::Kind::Product: case Term::Kind::Count

/// The atoms whose terms are positions, or sets of them.
#define NESTOR_POSITION_KINDS \
    FormulaKind::Before: case FormulaKind::SamePosition: case FormulaKind::Successor: \
    case FormulaKind::First: case FormulaKind::In

#define NESTOR_TEMPORAL_KINDS \
    FormulaKind::Always: case FormulaKind::Eventually: case FormulaKind::Next: case FormulaKind::Previously: \
    case FormulaKind::Once: case FormulaKind::Historically: case FormulaKind::Until: \
    case FormulaKind::Unless: case FormulaKind::Releases: case FormulaKind::Since

/// What only a property or an assumption may hold.
#define NESTOR_RUN_KINDS \
    FormulaKind::Fires: case FormulaKind::At: case NESTOR_POSITION_KINDS: case NESTOR_TEMPORAL_KINDS
// clang-format on

namespace nestor {

[[nodiscard]] constexpr bool speaksOfRuns(FormulaKind kind)
{
    switch (kind) {
    case NESTOR_QUERY_KINDS: break;
    case NESTOR_RUN_KINDS: return true;
    }
    return false;
}

[[nodiscard]] constexpr bool isTemporal(FormulaKind kind)
{
    switch (kind) {
    case NESTOR_QUERY_KINDS:
    case NESTOR_POSITION_KINDS:
    case FormulaKind::Fires:
    case FormulaKind::At: break;
    case NESTOR_TEMPORAL_KINDS: return true;
    }
    return false;
}

[[nodiscard]] constexpr bool looksBack(FormulaKind kind)
{
    switch (kind) {
    case FormulaKind::Previously:
    case FormulaKind::Once:
    case FormulaKind::Historically:
    case FormulaKind::Since: return true;
    case FormulaKind::Fires:
    case FormulaKind::At:
    case FormulaKind::Always:
    case FormulaKind::Eventually:
    case FormulaKind::Next:
    case FormulaKind::Until:
    case FormulaKind::Unless:
    case FormulaKind::Releases:
    case NESTOR_QUERY_KINDS:
    case NESTOR_POSITION_KINDS: break;
    }
    return false;
}

} // namespace nestor
