#pragma once

#include "core/engine/certificate.h"
#include "core/engine/prover/system.h"

namespace nestor::prover {

struct SmtLemma {
    Fo violation;
    std::string remark; ///< One line.
};

/// The conditions under which the lemmas together hold in every reachable state of the system, over any
/// values: they hold at first, and each rule keeps them. The `axioms` are true of every database.
[[nodiscard]] engine::Certificate::Part inductionConditions(const System& system, std::string title,
                                                            const std::vector<SmtLemma>& lemmas,
                                                            const std::vector<Fo>& axioms = {});

/// The sort that stands for a type.
[[nodiscard]] std::string sortOf(const System& system, TypeId type);

} // namespace nestor::prover
