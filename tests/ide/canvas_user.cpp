#include "tests/ide/canvas_user.h"

#include "tests/support/files.h"

#include <QApplication>
#include <QMenu>
#include <QTest>

#include <ranges>

namespace nestor::test {
namespace {

std::vector<const Figure*> figuresNamed(const Canvas& canvas, std::string_view prefix)
{
    std::vector<const Figure*> found;
    for (const std::vector<Figure>* figures : {&canvas.drawing().figures, &canvas.marks()}) {
        for (const Figure& figure : *figures) {
            if (!figure.name.isEmpty() && figure.name.startsWith(toQString(prefix)))
                found.push_back(&figure);
        }
    }
    return found;
}

} // namespace

Lines CanvasTest::names(const char* id, std::string_view prefix) const
{
    Lines lines;
    for (const Figure* figure : figuresNamed(canvas(id), prefix))
        lines.push_back(figure->name.toStdString());
    return lines;
}

Lines CanvasTest::litNames(const char* id) const
{
    Lines lines;
    for (const Figure* figure : figuresNamed(canvas(id), {})) {
        if (canvas(id).isLit(*figure))
            lines.push_back(figure->name.toStdString());
    }
    return lines;
}

const Figure& CanvasTest::figure(const char* id, std::string_view prefix) const
{
    const std::vector<const Figure*> found = figuresNamed(canvas(id), prefix);
    if (found.empty())
        throw std::runtime_error("no figure is called " + std::string(prefix));
    return *found.front();
}

bool CanvasTest::isInView(const char* id, std::string_view prefix) const
{
    const QRectF bounds = figure(id, prefix).bounds();
    return canvas(id).viewport()->rect().contains(canvas(id).mapFromScene(bounds.topLeft() + QPointF(4, 4)));
}

QPoint CanvasTest::pointOn(const char* id, std::string_view prefix) const
{
    const Figure& wanted = figure(id, prefix);
    QRectF part = wanted.bounds().adjusted(0, 0, 0, 8 - wanted.bounds().height());
    for (const Primitive& shape : wanted.shapes | std::views::reverse) {
        if (const auto* label = std::get_if<Label>(&shape.form))
            part = label->box;
    }
    canvas(id).reveal(part);
    return canvas(id).mapFromScene(part.center());
}

void CanvasTest::hoverFigure(const char* id, std::string_view prefix) const
{
    const QPoint point = pointOn(id, prefix);
    QMouseEvent move(QEvent::MouseMove, point, canvas(id).viewport()->mapToGlobal(point), {}, {}, {});
    QApplication::sendEvent(canvas(id).viewport(), &move);
}

void CanvasTest::clickFigure(const char* id, std::string_view prefix) const
{
    QTest::mouseClick(canvas(id).viewport(), Qt::LeftButton, {}, pointOn(id, prefix));
    settle();
}

std::string CanvasTest::exportAs(const char* id, std::string_view format)
{
    QFile::remove(path("picture"));
    prompts.files = {path("picture")};
    click((std::string(id) + ".export").c_str());
    auto& menu = dynamic_cast<QMenu&>(*QApplication::activePopupWidget());
    for (QAction* entry : menu.actions()) {
        if (entry->text().contains(toQString(format)))
            QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(entry).center());
    }
    settle();
    ide->window.activateWindow();
    waitUntil([this] { return ide->window.isActiveWindow(); });
    return read("picture");
}

void CanvasTest::startOnRunningExample()
{
    startOn("tests/models/running.dms");
    prompts.files = {toQString(sourcePath("tests/models/running.trace.json").string())};
    choose("run.open");
}

void CanvasTest::startOnBookingWitness()
{
    startOn("tests/models/booking.dms");
    clickRow("checks", "gold_customer");
    press("Ctrl+F5");
}

void CanvasTest::expectNoOverlappingText(const char* id) const
{
    std::vector<const Label*> labels;
    for (const Figure& figure : canvas(id).drawing().figures) {
        for (const Primitive& shape : figure.shapes) {
            const auto* label = std::get_if<Label>(&shape.form);
            if (!label)
                continue;
            for (const Label* other : labels) {
                EXPECT_FALSE(other->box.intersects(label->box.adjusted(1, 1, -1, -1)))
                    << label->text.toStdString() << " overlaps " << other->text.toStdString();
            }
            labels.push_back(label);
        }
    }
    EXPECT_FALSE(labels.empty());
}

} // namespace nestor::test
