#pragma once

#include "core/semantics/database.h"

// Facts, and what a step does to them, in the words of the model: an entity with its fields is one thing.

namespace nestor {

/// A piece of a phrase. One that names a value has it, so that a view can colour it or follow it.
struct PhrasePart {
    std::string text;
    std::optional<Value> value;
    TypeId type = 0; ///< Of the value.
};

using Phrase = std::vector<PhrasePart>;

[[nodiscard]] std::string phraseText(const Phrase& phrase);

/// `Waits(Student#1)`, `Order#1 { item: Item#a, stage: open }` and `mode = fast`, for sorted facts. A field
/// whose entity is not among them is `Order#1.stage = open`.
[[nodiscard]] std::vector<Phrase> factPhrases(const Model& model, const std::vector<Fact>& facts);

struct ChangePhrases {
    std::vector<Phrase> removed; ///< Facts, and entities with the fields that they had.
    std::vector<Phrase> added;
    std::vector<Phrase> changed; ///< `Order#1.stage: open -> paid`, and `mode: fast -> none`.
};

[[nodiscard]] ChangePhrases changePhrases(const Model& model, const Change& change);

/// The values of a catalogue that are in none of its facts, then its facts.
[[nodiscard]] std::vector<Phrase> cataloguePhrases(const Model& model, const Catalogue& catalogue);

/// The phrases with commas between them.
[[nodiscard]] std::string phraseText(const std::vector<Phrase>& phrases);

} // namespace nestor
