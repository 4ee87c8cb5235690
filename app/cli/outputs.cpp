#include "app/cli/outputs.h"

#include "app/cli/batch.h"
#include "app/cli/inputs.h"
#include "app/cli/result_printer.h"
#include "core/export/html.h"
#include "core/export/junit.h"
#include "core/report/results_json.h"
#include "core/syntax/lexer.h"
#include "core/text/spelling.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <set>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;

std::error_code lastError()
{
    return {errno, std::generic_category()};
}

bool writeAll(int descriptor, std::string_view bytes)
{
    while (!bytes.empty()) {
        const ssize_t written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return true;
}

std::error_code writeInPlace(const std::string& path, std::string_view bytes)
{
    const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND);
    if (descriptor < 0)
        return lastError();
    const std::error_code error = writeAll(descriptor, bytes) ? std::error_code() : lastError();
    close(descriptor);
    return error;
}

/// Makes a hidden file in the folder, and sets `path` to it. Unlike mkstemp(), it obeys the umask.
int createTemporary(const fs::path& folder, fs::path& path)
{
    for (int attempt = 0;; ++attempt) {
        path = folder / (".nestor-" + std::to_string(getpid()) + "-" + std::to_string(attempt));
        const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, DEFFILEMODE);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
}

/// The file that a path leads to, even if a link names one that does not exist yet.
fs::path targetOf(const fs::path& path, std::error_code& error)
{
    constexpr int mostLinks = 40;
    std::error_code ignored;
    fs::path target = fs::absolute(path, ignored);
    for (int links = 0; links < mostLinks; ++links) {
        if (!fs::is_symlink(target, ignored))
            return fs::canonical(target.parent_path(), error) / target.filename();
        target = target.parent_path() / fs::read_symlink(target, ignored);
    }
    error = std::make_error_code(std::errc::too_many_symbolic_link_levels);
    return target;
}

/// Writes a new file beside the old one and renames it, so that a full disk or a kill leaves the old intact.
std::error_code replaceFile(const std::string& path, std::string_view bytes)
{
    std::error_code error;
    const fs::path target = targetOf(path, error); // A link stays a link.
    if (error)
        return error;
    struct stat old{};
    const bool exists = stat(target.c_str(), &old) == 0;
    if (exists && access(target.c_str(), W_OK) != 0)
        return lastError();

    fs::path temporary;
    const int descriptor = createTemporary(target.parent_path(), temporary);
    if (descriptor < 0)
        return lastError();
    // Only root may give a file away, so for others this may fail without harm.
    [[maybe_unused]] const bool owned = exists && fchown(descriptor, old.st_uid, old.st_gid) == 0;
    if ((exists && fchmod(descriptor, old.st_mode) != 0) || !writeAll(descriptor, bytes)
        || fsync(descriptor) != 0 || rename(temporary.c_str(), target.c_str()) != 0) {
        error = lastError();
        unlink(temporary.c_str());
    }
    close(descriptor);
    return error;
}

/// An open descriptor counts even when it goes to a file, which a rename would take from under it.
bool isStream(const std::string& path)
{
    std::error_code ignored;
    return path.starts_with("/dev/std") || path.starts_with("/dev/fd/")
           || fs::is_other(fs::status(path, ignored));
}

BadInput unwritable(const std::string& path, std::error_code error)
{
    return BadInput(path + ": error: The file cannot be written, and is unchanged: " + error.message() + ".");
}

/// What the file seems to be, if that is something which the option must not replace. Its name and its text
/// both count, since `--html *` makes an output of the first file, which is then no input.
std::optional<std::string> preciousKind(const std::string& option, const fs::path& path,
                                        const fs::path& target)
{
    for (const fs::path& name : {path, target}) {
        if (asciiLowerCase(name.extension().string()) == ".dms")
            return "a model";
        if (asciiLowerCase(name.filename().string()) == listFileIn({}))
            return "a list of jobs";
    }
    if (std::error_code ignored; !fs::is_regular_file(target, ignored))
        return std::nullopt;
    const syntax::TokenKind start = syntax::firstToken(readTextFile(target).text).kind;
    if (syntax::opensDeclaration(start))
        return "a model";
    if (start == syntax::TokenKind::LeftBrace && option != "--job" && !isStream(path))
        return "a result or a trace";
    return std::nullopt;
}

/// Returns the file that would be written.
fs::path vetOutput(const std::string& option, const fs::path& path, const std::vector<std::string>& inputs)
{
    if (path.empty() || path.string().starts_with('-'))
        throw BadUsage(option + " takes the name of a file to write.");
    std::error_code error;
    std::error_code ignored;
    fs::path target = targetOf(path, error);
    const auto isOutput = [&](const std::string& input) { return fs::equivalent(input, path, ignored); };
    if (const auto kind =
            std::ranges::any_of(inputs, isOutput) ? "an input" : preciousKind(option, path, target))
        throw BadUsage(option + " takes the file to write, and '" + path.string() + "' looks like " + *kind
                       + ".");
    if (fs::is_directory(path, ignored))
        throw unwritable(path, std::make_error_code(std::errc::is_a_directory));
    if (!isStream(path) && (error || access(target.parent_path().c_str(), W_OK) != 0))
        throw unwritable(path, error ? error : lastError());
    return target;
}

/// The search for lifecycle edges gets no more than the checks did.
HtmlOptions htmlOptionsOf(const Arguments& arguments)
{
    HtmlOptions options;
    const double longest = *options.lifecycleLimits.seconds;
    options.lifecycleLimits = limitsOf(arguments);
    options.lifecycleLimits.seconds = std::min(options.lifecycleLimits.seconds.value_or(longest), longest);
    return options;
}

} // namespace

void writeFile(const std::string& path, std::string_view bytes)
{
    if (const std::error_code error = isStream(path) ? writeInPlace(path, bytes) : replaceFile(path, bytes))
        throw unwritable(path, error);
}

void vetOutputs(const Arguments& arguments, const std::vector<std::string>& options,
                const std::vector<std::string>& inputs)
{
    std::set<fs::path> targets;
    for (const std::string& option : options) {
        const std::optional<std::string> path = arguments.text(option);
        if (path && !targets.insert(vetOutput(option, *path, inputs)).second && !isStream(*path))
            throw BadUsage(option + " needs a file of its own, but another option writes '" + *path
                           + "' too.");
    }
}

Option junitOption()
{
    return {"--junit", "FILE", "Also write the results as JUnit XML, for CI"};
}

Option htmlOption()
{
    return {"--html", "FILE", "Also write a self-contained web page, with traces to step through"};
}

void printEnding(const Report& report, const Arguments& arguments, const Console& console)
{
    if (arguments.has("--json"))
        console.out << writeResults(report);
    else
        printSummary(report, console);
    console.out.flush();
}

void writeReportFiles(const Report& report, const Arguments& arguments, const Console& console)
{
    if (const std::optional<std::string> path = arguments.text("--junit"))
        writeFile(*path, writeJUnit(report));
    if (const std::optional<std::string> path = arguments.text("--html"))
        writeFile(*path, writeHtml(report, htmlOptionsOf(arguments), console.stop));
}

} // namespace nestor::cli
