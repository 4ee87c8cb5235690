#include "widgets/base/text.h"
#include "widgets/graph/export.h"
#include "widgets/graph/tex_text.h"

#include <algorithm>

namespace nestor {
namespace {

constexpr double pointsPerPixel = 0.75;

QString number(double value)
{
    return QString::number(std::round(value * 10) / 10, 'g', 7);
}

class TikzWriter {
public:
    explicit TikzWriter(const Picture& picture)
        : m_picture(picture)
    {
    }

    QString write()
    {
        const QRectF& area = m_picture.area;
        const QString frame = u"%1 rectangle %2;\n"_s.arg(point(area.topLeft()), point(area.bottomRight()));
        QString body = u"\\clip "_s + frame;
        body += u"\\fill[%1] %2"_s.arg(color({Theme::Color::Base}), frame);
        for (const auto& [figure, lit] : m_picture.parts) {
            for (const Primitive& shape : figure->shapes)
                body +=
                    std::visit([&](const auto& form) { return draw(form, styleOf(shape, lit)); }, shape.form);
        }
        QString tikz = u"% Needs \\usepackage{tikz}.\n"_s;
        tikz +=
            u"\\begin{tikzpicture}[x=%1pt, y=-%1pt, line cap=round, line join=round, inner sep=0pt]\n"_s.arg(
                pointsPerPixel);
        for (qsizetype index = 0; index < m_colors.size(); ++index)
            tikz += u"\\definecolor{nestor%1}{HTML}{%2}\n"_s.arg(index).arg(m_colors[index]);
        return tikz + body + u"\\end{tikzpicture}\n"_s;
    }

private:
    QString color(const Ink& ink)
    {
        const QString code = colorOf(m_picture.theme, ink).name().mid(1).toUpper();
        if (!m_colors.contains(code))
            m_colors.append(code);
        return u"nestor%1"_s.arg(m_colors.indexOf(code));
    }

    /// What lies far outside the picture is drawn closer, or TeX could not hold its coordinates.
    [[nodiscard]] QString point(QPointF place) const
    {
        constexpr double beyond = 500;
        place -= m_picture.area.topLeft();
        return u"(%1,%2)"_s.arg(number(std::clamp(place.x(), -beyond, m_picture.area.width() + beyond)),
                                number(std::clamp(place.y(), -beyond, m_picture.area.height() + beyond)));
    }

    QString draw(const Label& text, const Style& style)
    {
        const QString font = u"\\sffamily%1\\fontsize{%2}{10}\\selectfont"_s.arg(
            text.face == Face::Bold ? u"\\bfseries"_s : QString(),
            number(std::round(fontOf(text.face).pixelSize() * pointsPerPixel)));
        return u"\\node[anchor=mid, text=%1, font=%2] at %3 {%4};\n"_s.arg(
            color(style.fill.value_or(Ink())), font, point(text.box.center()), texText(text.text));
    }

    QString draw(const QPainterPath& path, const Style& style)
    {
        QStringList options;
        if (style.fill)
            options << u"fill="_s + color(*style.fill);
        if (style.line) {
            options << u"draw="_s + color(*style.line)
                    << u"line width=%1pt"_s.arg(number(style.width * pointsPerPixel));
        }
        if (style.dash != Dash::Solid)
            options << (style.dash == Dash::Dashed ? u"dashed"_s : u"dotted"_s);
        QString steps;
        for (int index = 0; index < path.elementCount(); ++index) {
            const QPainterPath::Element element = path.elementAt(index);
            if (element.isCurveTo()) {
                steps += u" .. controls %1 and %2 .. %3"_s.arg(
                    point(element), point(path.elementAt(index + 1)), point(path.elementAt(index + 2)));
                index += 2;
            } else {
                steps += (element.isLineTo() ? u" -- "_s : u" "_s) + point(element);
            }
        }
        return options.isEmpty() ? QString() : u"\\path[%1]%2;\n"_s.arg(options.join(u", "_s), steps);
    }

    const Picture& m_picture;
    QStringList m_colors;
};

} // namespace

QString writeTikz(const Picture& picture)
{
    return TikzWriter(picture).write();
}

} // namespace nestor
