#pragma once

#include "core/engine/certificate.h"
#include "core/engine/effort.h"
#include "core/engine/obstacle.h"

#include <variant>

namespace nestor::engine {

struct Confirmed {};

/// An Objection if a condition has a model, or an Obstacle if the judge could not say.
using Ruling = std::variant<Confirmed, Objection, Obstacle>;

/// Has Z3, as the child process `program`, decide each condition. `patience` scales what it may spend, and
/// `attempt` varies how it goes about that. Throws Interrupted at a limit.
[[nodiscard]] Ruling judge(const Certificate& certificate, const std::string& program, Work patience,
                           int attempt, Effort& effort);

/// A script on its own, to which a solver says `unsat` once for each condition.
[[nodiscard]] std::string scriptOf(const Certificate& certificate, const std::string& title);

} // namespace nestor::engine
