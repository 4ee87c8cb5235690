#include "widgets/graph/export.h"

#include "widgets/graph/canvas.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace nestor {
namespace {

/// A page of PDF ends at 14,400 points, and a length in TeX at 16,383.
constexpr double longestSide = 14'000;
constexpr double mostPngPixels = 40e6;
constexpr double pngScale = 2;
constexpr int pixelsPerInch = 96;

void paint(const Picture& picture, QPaintDevice& device, double scale)
{
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.scale(scale, scale);
    painter.translate(-picture.area.topLeft());
    painter.fillRect(picture.area.adjusted(-1, -1, 1, 1), picture.theme.color(Theme::Color::Base));
    for (const auto& [figure, lit] : picture.parts)
        paintFigure(painter, *figure, picture.theme, lit);
}

void writeSvg(const Picture& picture, QIODevice& file)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(pixelsPerInch);
    svg.setSize(picture.area.size().toSize());
    svg.setViewBox(QRectF({}, picture.area.size()));
    svg.setTitle(picture.title.toHtmlEscaped());
    svg.setDescription({});
    paint(picture, svg, 1);
}

void writePng(const Picture& picture, QIODevice& file)
{
    const QSizeF size = picture.area.size();
    const double scale = std::min(pngScale, std::sqrt(mostPngPixels / (size.width() * size.height())));
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    paint(picture, image, scale);
    image.save(&file, "PNG");
}

void writePdf(const Picture& picture, QIODevice& file)
{
    QPdfWriter pdf(&file);
    pdf.setTitle(picture.title);
    pdf.setResolution(pixelsPerInch);
    pdf.setPageSize(
        QPageSize(picture.area.size() / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paint(picture, pdf, 1);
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

QByteArray writePicture(const Picture& picture, PictureFormat format)
{
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    switch (format) {
    case PictureFormat::Svg: writeSvg(picture, file); break;
    case PictureFormat::Png: writePng(picture, file); break;
    case PictureFormat::Pdf: writePdf(picture, file); break;
    case PictureFormat::Tikz: file.write(writeTikz(picture).toUtf8()); break;
    }
    return file.data();
}

} // namespace nestor
