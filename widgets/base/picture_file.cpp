#include "widgets/base/picture_file.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>
#include <new>

namespace nestor {
namespace {

constexpr double mostPngPixels = 40e6;
constexpr double pngScale = 2;

void paint(const Sheet& sheet, QPaintDevice& device, double scale)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    sheet.paint(painter);
}

void writeSvg(const Sheet& sheet, QIODevice& file)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(sheet.pixelsPerInch);
    svg.setSize(sheet.size.toSize());
    svg.setViewBox(QRectF({}, sheet.size));
    svg.setTitle(sheet.title.toHtmlEscaped());
    svg.setDescription({});
    paint(sheet, svg, 1);
}

void writePdf(const Sheet& sheet, QIODevice& file)
{
    QPdfWriter pdf(&file);
    pdf.setTitle(sheet.title);
    pdf.setResolution(sheet.pixelsPerInch);
    pdf.setPageSize(QPageSize(sheet.size / sheet.pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paint(sheet, pdf, 1);
}

PendingBytes writePng(const Sheet& sheet)
{
    const double scale =
        std::min(pngScale, std::sqrt(mostPngPixels / (sheet.size.width() * sheet.size.height())));
    QImage image((sheet.size * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    paint(sheet, image, scale);
    return [image] {
        QBuffer file;
        if (!image.save(&file, "PNG"))
            throw std::bad_alloc(); // Qt makes a null image where it gets no memory.
        return file.data().toStdString();
    };
}

} // namespace

PendingBytes writeSheet(const Sheet& sheet, PictureFormat format)
{
    if (format == PictureFormat::Png)
        return writePng(sheet);
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    (format == PictureFormat::Svg ? writeSvg : writePdf)(sheet, file);
    return [bytes = file.data()] { return bytes.toStdString(); };
}

} // namespace nestor
