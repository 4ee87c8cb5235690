#include "widgets/graph/tex_text.h"

#include "widgets/base/text.h"

#include <QHash>
#include <QStringList>

namespace nestor {
namespace {

/// Empty for a character that needs none. The font encoding that pdfLaTeX starts with, OT1, lacks some
/// letters that T1 has.
QString commandFor(char32_t character)
{
    static const QStringList greek =
        u"alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho "
        "varsigma sigma tau upsilon varphi chi psi omega"_s.split(u' ');
    static const QStringList inT1 = u"DH dh TH th DJ dj NG ng"_s.split(u' ');
    if (character >= U'α' && character <= U'ω')
        return u"$\\%1$"_s.arg(greek[character - U'α']);
    if (character >= U'₀' && character <= U'₉')
        return u"$_%1$"_s.arg(character - U'₀');
    if (std::u32string_view(U"#$%&_{}").find(character) != std::u32string_view::npos)
        return u'\\' + QString(QChar(character));
    if (const size_t index = std::u32string_view(U"ÐðÞþĐđŊŋ").find(character);
        index != std::u32string_view::npos)
        return u"\\UseTextSymbol{T1}{\\%1}"_s.arg(inT1[static_cast<qsizetype>(index)]);
    switch (character) {
    case U'\\': return u"\\textbackslash{}"_s;
    case U'^': return u"\\textasciicircum{}"_s;
    case U'~': return u"\\textasciitilde{}"_s;
    case U'<': return u"$<$"_s;
    case U'>': return u"$>$"_s;
    case U'−': return u"$-$"_s;
    case U'↦': return u"$\\mapsto$"_s;
    case U'…': return u"\\ldots{}"_s;
    default: return {};
    }
}

/// Empty if TeX has no such accent. It cannot put one on another, so one above a `stacked` letter is laid
/// over it.
QString accented(const QString& letter, char32_t mark, bool stacked)
{
    static const QHash<char32_t, QString> above{{0x300, u"\\`"_s}, {0x301, u"\\'"_s},  {0x302, u"\\^"_s},
                                                {0x303, u"\\~"_s}, {0x304, u"\\="_s},  {0x306, u"\\u"_s},
                                                {0x307, u"\\."_s}, {0x308, u"\\\""_s}, {0x30A, u"\\r"_s},
                                                {0x30B, u"\\H"_s}, {0x30C, u"\\v"_s}};
    static const QHash<char32_t, QString> others{
        {0x309, uR"({\ooalign{\hfil\raise1.2ex\hbox{\tiny?}\hfil\crcr %1}})"_s},
        {0x31B, uR"(%1\kern-.1em\raise.9ex\hbox{,})"_s},
        {0x323, uR"(\d{%1})"_s},
        {0x326, uR"(\textcommabelow{%1})"_s},
        {0x327, uR"(\c{%1})"_s},
        {0x328, uR"(\UseTextAccent{T1}{\k}{%1})"_s},
        {0x331, uR"(\b{%1})"_s}};
    if (!above.contains(mark))
        return others.contains(mark) ? others[mark].arg(letter) : QString();
    if (stacked)
        return uR"({\ooalign{\hfil\raise.4ex\hbox{%1{}}\hfil\crcr %2}})"_s.arg(above[mark], letter);
    return u"%1{%2}"_s.arg(above[mark], letter == u"i" || letter == u"j" ? u'\\' + letter : letter);
}

/// A Latin letter with its marks. Where pdfLaTeX has no way to draw it, its code stands for it.
QString latinLetter(const QString& letter)
{
    const QList<uint> parts = letter.normalized(QString::NormalizationForm_KD).toUcs4();
    QString result;
    QString last;
    for (const char32_t part : parts) {
        const QString plain = QString::fromUcs4(&part, 1);
        if (QChar::isMark(part)) {
            last = accented(last, part, last.size() > 1);
        } else {
            result += last;
            last = part < 0x80 || uR"(ßÆæŒœØøŁłı·)"_s.contains(plain) ? plain : commandFor(part);
        }
        if (last.isEmpty()) {
            return uR"(\ifdefined\Umathchar %1\else[U+%2]\fi{})"_s.arg(
                letter, QString::number(letter.toUcs4().front(), 16).toUpper().rightJustified(4, u'0'));
        }
    }
    return result + last;
}

} // namespace

QString texText(const QString& text)
{
    const std::u32string codes = text.toStdU32String();
    QString result;
    for (size_t begin = 0, end = 1; begin < codes.size(); begin = end++) {
        const bool latin = QChar::script(codes[begin]) == QChar::Script_Latin;
        while (latin && end < codes.size() && QChar::isMark(codes[end]))
            ++end;
        const QString letter = QString::fromStdU32String(codes.substr(begin, end - begin));
        const QString written = latin ? latinLetter(letter) : commandFor(codes[begin]);
        result += written.isEmpty() ? letter : written;
    }
    return result;
}

} // namespace nestor
