#include "app/cli/command.h"
#include "core/text/encoding.h"
#include "tests/support/files.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <sys/resource.h>

#include <csignal>
#include <fstream>
#include <sstream>

namespace nestor::test {
namespace {

namespace fs = std::filesystem;

class FmtCommand : public testing::Test {
protected:
    void SetUp() override
    {
        std::string folder = fs::temp_directory_path() / "Büro + 予約 (1) XXXXXX";
        ASSERT_NE(mkdtemp(folder.data()), nullptr);
        m_file = fs::path(folder) / "model.dms";
    }

    void TearDown() override { fs::remove_all(m_file.parent_path()); }

    void write(const std::string& bytes) const { std::ofstream(m_file, std::ios::binary) << bytes; }

    int run(const std::vector<std::string>& words) { return cli::runCommandLine(words, {m_out, m_err}); }

    fs::path m_file;
    std::ostringstream m_out;
    std::ostringstream m_err;
};

TEST_F(FmtCommand, PrintsOrChecksWithoutTouchingTheFile)
{
    write("relation  p");
    EXPECT_EQ(run({"fmt", m_file}), 0);
    EXPECT_EQ(m_out.str(), "relation p\n");
    EXPECT_EQ(run({"fmt", m_file, "--check"}), 1);
    EXPECT_EQ(readFile(m_file), "relation  p");
    write("relation p\n");
    EXPECT_EQ(run({"fmt", m_file, "--check"}), 0);
}

TEST_F(FmtCommand, WriteKeepsEncodingLineEndsPermissionsAndLinks)
{
    const fs::path link = m_file.parent_path() / "link.dms";
    fs::create_symlink(m_file, link);
    const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
    for (const Encoding encoding : {Encoding::Utf8WithBom, Encoding::Utf16BigEndian, Encoding::Windows1252}) {
        write(encodeText("relation  é\r\n\r\n\r\nbound 1", encoding).value());
        fs::permissions(m_file, permissions);
        EXPECT_EQ(run({"fmt", link, "--write"}), 0);
        EXPECT_EQ(readFile(m_file), encodeText("relation é\r\n\r\nbound 1\r\n", encoding));
        EXPECT_EQ(fs::status(m_file).permissions(), permissions);
    }
}

TEST_F(FmtCommand, OnlyWhiteSpaceChangesWhateverTheCodePage)
{
    // Each has a pair of bytes that is valid UTF-8: Windows-1252, -1251, Shift JIS, GBK, and a mixture.
    for (const std::string comment : {"\x84Gru\xDF\x93 f\xFCr", "\xC2\xB8\xF1\xEB\xE0",
                                      "\x8E\xC0\x8D\x73\xCA\xB2", "\xC3\xBB\xD3\xD0\xC2\xB7", "é \xE9 é ∀"}) {
        const std::string formatted = fmt::format("// {0}\nrelation p // {0}\n", comment);
        write(fmt::format("  // {0} \nrelation   p // {0}", comment));
        m_out.str("");
        EXPECT_EQ(run({"fmt", m_file}), 0);
        EXPECT_EQ(m_out.str(), formatted);
        EXPECT_EQ(run({"fmt", m_file, "--write"}), 0);
        EXPECT_EQ(readFile(m_file), formatted);
    }
}

TEST_F(FmtCommand, ASyntaxErrorLeavesTheFileAlone)
{
    write("relation  p(");
    EXPECT_EQ(run({"fmt", m_file, "--write"}), 2);
    EXPECT_NE(m_err.str().find("model.dms:1:13: error: "), std::string::npos);
    EXPECT_EQ(readFile(m_file), "relation  p(");
}

TEST_F(FmtCommand, AFailedWriteLeavesTheFileAloneAndNothingBehind)
{
    write("relation  p");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tiny{4, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tiny);
    const int status = run({"fmt", m_file, "--write"});
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);

    EXPECT_EQ(status, 2);
    EXPECT_EQ(readFile(m_file), "relation  p");
    EXPECT_EQ(std::distance(fs::directory_iterator(m_file.parent_path()), {}), 1);
}

} // namespace
} // namespace nestor::test
