#include "core/nested/reduction/paper_form.h"

#include "core/nested/reduction/run_alphabet.h"

namespace nestor {

Lowering paperFormOf(const Model& model, Budget& budget)
{
    return isPaperModel(model) ? Lowering{.model = std::make_shared<const Model>(model)}
                               : lowerModel(model, {}, budget);
}

} // namespace nestor
