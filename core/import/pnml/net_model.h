#pragma once

#include "core/import/common/options.h"
#include "core/import/pnml/token_encoding.h"

namespace nestor::importing {

/// The first source is a PNML net; the others are contest LTL files.
[[nodiscard]] Translation translateNet(const std::vector<Source*>& sources, const ImportOptions& options);

/// What formulas can ask of a marking, whatever the bound and the capacity.
struct NetVocabulary {
    const Net& net;
    TokenEncoding& encoding;
    std::map<int, FormulaPtr> outranked; ///< For each rank: that a transition of a higher one has its tokens.
    FormulaPtr dead;

    /// That its places let the transition fire.
    [[nodiscard]] FormulaPtr hasTokens(const NetTransition& transition) const;
    [[nodiscard]] FormulaPtr isFireable(const NetTransition& transition) const;
};

/// The formulas of a Model Checking Contest's file, in its order, as checks with no names.
[[nodiscard]] std::vector<Check> readContestFormulas(Source& source, const NetVocabulary& vocabulary);

} // namespace nestor::importing
