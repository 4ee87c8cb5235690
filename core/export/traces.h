#pragma once

#include "core/semantics/replay.h"

// Runs in the formats of other tools. `run` is a replay of `trace`, with any number of passes of its loop.
// All throw Interrupted at a limit.

namespace nestor {

/// The Informal Trace Format of Apalache and Quint: a state for each database, a variable for each relation,
/// entity and `var`. It has a `loop` only if the passes are literally the same, since ITF cannot say that
/// values are new in each.
[[nodiscard]] std::string writeItf(const Model& model, const Trace& trace, const Replay& run,
                                   const std::string& sourceName, Budget& budget);

/// An OCEL 2.0 event log in JSON: an event for each step, and an object for each value that is not of an
/// enum or a range. The fields of an entity are its attributes.
[[nodiscard]] std::string writeOcel(const Model& model, const Trace& trace, const Replay& run,
                                    Budget& budget);

/// The same for a trace that it replays itself, with so many passes of any loop. It keeps no databases but
/// those of a loop, and so suits a long run. If a step cannot fire, it tells where the replay ended.
[[nodiscard]] std::variant<std::string, ReplayEnd> writeOcel(const Model& model, const Trace& trace,
                                                             size_t passes, Budget& budget);

/// `Offer#3`, or the constant's name. Unlike `e3` for an untyped value, it cannot also be a constant's name.
[[nodiscard]] std::string exportedName(const Model& model, Value value, TypeId type);

} // namespace nestor
