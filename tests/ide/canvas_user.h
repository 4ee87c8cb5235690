#pragma once

#include "tests/ide/ide_test.h"
#include "widgets/graph/canvas.h"

namespace nestor::test {

/// A test that also looks at and clicks the figures of the graphical views, which it knows by their names.
class CanvasTest : public IdeTest {
protected:
    [[nodiscard]] Canvas& canvas(const char* id) const { return find<Canvas>(id); }
    /// Of the figures and marks whose names start with the prefix.
    [[nodiscard]] Lines names(const char* id, std::string_view prefix = {}) const;
    [[nodiscard]] Lines litNames(const char* id) const;
    /// The first whose name starts with the prefix.
    [[nodiscard]] const Figure& figure(const char* id, std::string_view prefix) const;
    [[nodiscard]] bool isInView(const char* id, std::string_view prefix) const;

    void hoverFigure(const char* id, std::string_view prefix) const;
    void clickFigure(const char* id, std::string_view prefix) const;
    /// Picks a format such as "SVG" from the view's export menu, and returns the file's bytes.
    std::string exportAs(const char* id, std::string_view format);

    void startOnRunningExample();
    /// With the witness of `gold_customer` on the timeline.
    void startOnBookingWitness();
    /// Fails if the text of two figures overlaps.
    void expectNoOverlappingText(const char* id) const;

private:
    /// Scrolls to the figure, and returns a point of the viewport at which nothing covers it.
    [[nodiscard]] QPoint pointOn(const char* id, std::string_view prefix) const;
};

} // namespace nestor::test
