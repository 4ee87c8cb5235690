#pragma once

#include "core/text/unicode.h"

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <vector>

namespace nestor {

/// Finds declarations by the names that a file gives them, however it stores their accents.
class NameIndex {
public:
    template <class Declaration>
    explicit NameIndex(const std::vector<Declaration>& declarations)
    {
        for (int id = 0; id < std::ssize(declarations); ++id)
            m_ids.emplace(declarations[id].name, id);
    }

    [[nodiscard]] std::optional<int> find(std::string_view name) const
    {
        const auto found = m_ids.find(composed(name));
        return found == m_ids.end() ? std::nullopt : std::optional(found->second);
    }

private:
    absl::flat_hash_map<std::string, int> m_ids;
};

} // namespace nestor
