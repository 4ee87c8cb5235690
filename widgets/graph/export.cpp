#include "widgets/graph/export.h"

#include "widgets/graph/canvas.h"

#include <QPainter>

namespace nestor {
namespace {

/// A page of PDF ends at 14,400 points, and a length in TeX at 16,383.
constexpr double longestSide = 14'000;

void paint(const Picture& picture, QPainter& painter)
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.translate(-picture.area.topLeft());
    painter.fillRect(picture.area.adjusted(-1, -1, 1, 1), picture.theme.color(Theme::Color::Base));
    for (const auto& [figure, lit] : picture.parts)
        paintFigure(painter, *figure, picture.theme, lit);
}

} // namespace

Picture::Picture(const Canvas& canvas)
    : theme(canvas.theme())
    , title(canvas.accessibleName())
{
    const QRectF whole = canvas.sceneRect();
    const QSizeF size = whole.size().boundedTo({longestSide, longestSide});
    const QPointF middle = canvas.mapToScene(canvas.viewport()->rect().center());
    const auto start = [](double middle, double length, double least, double most) {
        return std::max(least, std::min(middle - length / 2, most - length));
    };
    area = {QPointF(start(middle.x(), size.width(), whole.left(), whole.right()),
                    start(middle.y(), size.height(), whole.top(), whole.bottom())),
            size};
    isWhole = size == whole.size();

    std::multimap<int, Part> byLayer;
    for (const std::vector<Figure>* figures : {&canvas.drawing().figures, &canvas.marks()}) {
        for (const Figure& figure : *figures) {
            if (area.intersects(figure.bounds().adjusted(-1, -1, 1, 1)))
                byLayer.emplace(figure.layer, Part{&figure, canvas.isLit(figure)});
        }
    }
    for (const auto& [layer, part] : byLayer)
        parts.push_back(part);
}

PendingBytes writePicture(const Picture& picture, PictureFormat format)
{
    if (format == PictureFormat::Tikz)
        return [text = writeTikz(picture)] { return text.toStdString(); };
    return writeSheet({.size = picture.area.size(),
                       .title = picture.title,
                       .paint = [&](QPainter& painter) { paint(picture, painter); }},
                      format);
}

} // namespace nestor
