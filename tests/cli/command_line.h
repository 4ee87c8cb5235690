#pragma once

#include "app/cli/command.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include <unistd.h>

namespace nestor::test {

class CommandLine : public testing::Test {
protected:
    void SetUp() override { std::filesystem::create_directories(m_folder); }
    void TearDown() override { std::filesystem::remove_all(m_folder); }

    static std::string shared(const std::string& name) { return sourcePath("tests/models/" + name); }

    std::string file(const std::string& name, const std::string& text) const
    {
        std::ofstream(m_folder / name) << text;
        return m_folder / name;
    }

    int run(const std::vector<std::string>& words, bool terminal = false)
    {
        std::ostringstream output;
        std::ostringstream errors;
        const int status =
            cli::runCommandLine(words, {output, errors, terminal, terminal, terminal, stop.get_token()});
        out = output.str();
        err = errors.str();
        return status;
    }

    static testing::AssertionResult has(const std::string& text, const std::string& part)
    {
        return testing::AssertionResult(text.find(part) != std::string::npos) << "no '" << part << "' in:\n"
                                                                              << text;
    }

    std::string out;
    std::string err;
    std::stop_source stop;

private:
    std::filesystem::path m_folder =
        std::filesystem::path(testing::TempDir()) / ("nestor-cli-" + std::to_string(getpid()));
};

} // namespace nestor::test
