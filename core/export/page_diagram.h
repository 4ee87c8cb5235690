#pragma once

#include "core/diagram/sketch.h"
#include "core/export/markup.h"

namespace nestor::markup {

/// A model's BPMN diagram on the page.
class DiagramView {
public:
    /// Null if the text is no diagram, or one too large for a page.
    [[nodiscard]] static std::unique_ptr<DiagramView> of(const Model& model, const std::string& text);

    DiagramView(const Model& model, std::shared_ptr<const bpmn::LinkedDiagram> linked, Budget& budget);

    [[nodiscard]] Markup drawing(const std::string& title) const;
    /// The tokens and the step taken at each position from `first` on. The script puts the drawing behind
    /// them.
    [[nodiscard]] Markup tokens(const std::string& title, const Trace& trace, size_t first) const;

private:
    [[nodiscard]] Markup framed(const std::string& title, const Markup& content) const;
    [[nodiscard]] Markup moment(size_t position, const Database& database, const Step* step) const;

    const Model& m_model;
    std::shared_ptr<const bpmn::LinkedDiagram> m_linked;
    bpmn::Sketch m_sketch;
    std::map<ActionId, Markup> m_taken;
};

} // namespace nestor::markup
