#include "widgets/graph/tex_text.h"

#include <gtest/gtest.h>

namespace nestor::test {
namespace {

std::string tex(const char* text)
{
    return texText(QString::fromUtf8(text)).toStdString();
}

TEST(TexText, LatinLettersNeedNoPackage)
{
    EXPECT_EQ(tex("ę"), R"(\UseTextAccent{T1}{\k}{e})");
    EXPECT_EQ(tex("þa_đ"), R"(\UseTextSymbol{T1}{\th}a\_\UseTextSymbol{T1}{\dj})");
    EXPECT_EQ(tex("Größí"), R"(Gr\"{o}ß\'{\i})");
    EXPECT_EQ(tex("e\u0301"), tex("\u00E9"));
    EXPECT_EQ(tex("ế"), R"({\ooalign{\hfil\raise.4ex\hbox{\'{}}\hfil\crcr \^{e}}})");
    EXPECT_EQ(tex("ə"), R"(\ifdefined\Umathchar ə\else[U+0259]\fi{})");
    EXPECT_EQ(tex("予約 й"), "予約 й");
}

TEST(TexText, PdfLatexSeesNoLatinLetterThatItLacks)
{
    const QString known = QString::fromUtf8("ßÆæŒœØøŁłı·");
    for (char32_t code = 0x80; code < 0x20000; ++code) {
        if (QChar::script(code) != QChar::Script_Latin)
            continue;
        const QString written = texText(QString::fromUcs4(&code, 1)).section(QLatin1String("\\else"), -1);
        EXPECT_TRUE(std::ranges::all_of(written, [&](QChar c) {
            return c.unicode() < 0x80 || known.contains(c);
        })) << written.toStdString();
    }
}

} // namespace
} // namespace nestor::test
