#pragma once

#include "core/base/message.h"
#include "core/report/report.h"

namespace nestor {

struct HtmlOptions {
    std::function<std::string(const Message&)> translate = &Message::english;
    std::string language = "en"; ///< The tag of the language that `translate` gives.
    /// For each model's search for the lifecycle edges that fire. Past them, an edge is drawn as undecided.
    Limits lifecycleLimits{.seconds = 10};
    std::string date; ///< The day on which the page is written, as it is to be shown. It may be empty.
};

/// The report as one web page that needs no other file: verdicts, and traces to step through with their
/// tables, nested words and lifecycles. A stop only cuts the search for lifecycle edges short.
[[nodiscard]] std::string writeHtml(const Report& report, const HtmlOptions& options = {},
                                    const std::stop_token& stop = {});

} // namespace nestor
