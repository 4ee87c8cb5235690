#pragma once

#include "core/export/html.h"
#include "core/export/markup.h"

// The parts of the HTML report. They hold every position of a run at once, and page.js shows one at a time:
// - `data-from` and `data-to` are the positions at which a row comes and goes;
// - where a field changes, a row that is `data-replaced` gives way to one that is `data-continues`;
// - `data-position` marks what belongs to the step that leads to that position;
// - `data-value` marks a value, to be highlighted everywhere at once.

namespace nestor {
struct Lifecycles;
struct StateChange;
} // namespace nestor

namespace nestor::markup {

/// The work that an extra on the page is worth.
constexpr uint64_t mostPolls = 20'000'000;
/// How many classes `c0`, `c1`, ... page.css has for values.
constexpr int valueColours = 7;

extern const char* const pageStyle; ///< The text of page.css.
extern const char* const pageScript; ///< The text of page.js.

class DiagramView;

/// What the parts about one model share.
struct Page {
    const Model& model;
    const HtmlOptions& options;
    const DiagramView* diagram = nullptr;

    [[nodiscard]] std::string say(const Message& message) const { return options.translate(message); }
};

/// The steps of a run that replays, and its views. `blocked` is a step that the bound forbids at its end.
[[nodiscard]] Markup runView(const Page& page, const Trace& trace, const std::optional<Step>& blocked = {});

/// The database of a step at which a proof is stuck, and what the step changes.
[[nodiscard]] Markup stuckView(const Page& page, const StuckStep& stuck);

/// The nested word of a run, or a note that it is too long to draw.
[[nodiscard]] Markup wordView(const Page& page, const Trace& trace);

[[nodiscard]] Markup lifecyclesView(const Page& page, const Lifecycles& lifecycles);

/// What a step's `data-moves` and an edge's `data-move` call a change of state.
[[nodiscard]] std::string moveKey(const StateChange& change);

/// The width in pixels of a text in the drawings, whose font is monospaced.
[[nodiscard]] int labelWidth(std::string_view text);

/// An inline drawing. `title` is for those who cannot see it.
[[nodiscard]] Markup drawing(const std::string& title, int width, int height, const Markup& content);
/// Text that is centred on `x`.
[[nodiscard]] Markup label(int x, int y, const Markup& text, std::vector<Attribute> attributes = {});

} // namespace nestor::markup
