#pragma once

#include "app/ide/database/shown_facts.h"
#include "app/ide/graphs/layout_helper.h"
#include "app/ide/shell/jobs.h"

#include <map>

namespace nestor {

/// The values that a fact is drawn with: its distinct fresh values or, if it has none, its constants that are
/// not of an enum. A fact of one value is a line on that value's card, one of two labels an arrow between
/// them, and any other is a line on a card of its own.
using Subjects = Tuple;

[[nodiscard]] Subjects subjectsOf(const Model& model, const Fact& fact);
/// On a value's card, its place in the fact is a dot; on an arrow, the places of both ends are.
[[nodiscard]] QString factLine(const Model& model, const Fact& fact, const Subjects& subjects);

/// Where the facts lie at any step of a stretch of a run. Each has room for the most that it ever shows
/// there, so nothing moves as one steps.
struct FactLayout {
    static constexpr size_t stretch = 32; ///< Positions.
    static constexpr size_t mostLines = 8;
    static constexpr double signWidth = 12;
    static constexpr double padding = 6;
    static constexpr double titleHeight = 22;

    struct Slot {
        QRectF box;
        std::vector<QPolygonF> routes; ///< The arrow, or those from a card to each of its many values.
    };

    std::map<Subjects, Slot> places; ///< Of a large database, some old values are left out.
    QRectF bounds;
};

/// For the stretch that starts at `first`. Throws JobError or Interrupted.
[[nodiscard]] FactLayout layOutFacts(const RunData& run, size_t first, const DatabaseFilter& filter,
                                     const LayoutHelper& helper, const Job& job);

} // namespace nestor
