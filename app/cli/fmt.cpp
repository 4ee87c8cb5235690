#include "app/cli/inputs.h"
#include "core/editing/format.h"
#include "core/text/encoding.h"
#include "core/text/render.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

namespace nestor::cli {
namespace {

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

/// Writes a new file beside the old one and renames it, so that a full disk or a crash leaves the old intact.
std::error_code replaceFile(const std::string& path, std::string_view bytes)
{
    std::error_code error;
    const std::filesystem::path target = std::filesystem::canonical(path, error); // A link stays a link.
    if (error)
        return error;
    struct stat old{};
    if (stat(target.c_str(), &old) != 0 || access(target.c_str(), W_OK) != 0)
        return {errno, std::generic_category()};
    if (!S_ISREG(old.st_mode))
        return std::make_error_code(std::errc::operation_not_supported);

    std::string temporary = target.parent_path() / ".nestor-XXXXXX";
    const int descriptor = mkstemp(temporary.data());
    if (descriptor < 0)
        return {errno, std::generic_category()};
    // Only root may give a file away, so for others this may fail without harm.
    [[maybe_unused]] const int owned = fchown(descriptor, old.st_uid, old.st_gid);
    if (fchmod(descriptor, old.st_mode) != 0 || !writeAll(descriptor, bytes) || fsync(descriptor) != 0
        || rename(temporary.c_str(), target.c_str()) != 0) {
        error = {errno, std::generic_category()};
        unlink(temporary.c_str());
    }
    close(descriptor);
    return error;
}

void save(const std::string& path, const std::string& text)
{
    // White space exists in every encoding, so only a file that has just changed can fail here.
    const std::optional<std::string> bytes = encodeText(text, readTextFile(path).encoding);
    const std::error_code error =
        bytes ? replaceFile(path, *bytes) : std::make_error_code(std::errc::illegal_byte_sequence);
    if (error)
        throw BadInput(path + ": error: The file cannot be written, and is unchanged: " + error.message()
                       + ".");
}

int run(const Arguments& arguments, const Console& console)
{
    const std::string path = arguments.text("MODEL").value();
    if (arguments.has("--write") && (arguments.has("--check") || path == "-"))
        throw BadUsage("--write needs a file, and does not go with --check.");
    const SourceFile source = readSource(path);
    const FormatResult result = formatModel(source.text);
    if (!result.text) {
        throw BadInput(
            renderDiagnostics(source.name, source.text, result.diagnostics, {.colour = console.errorColour}));
    }
    const bool changed = *result.text != source.text;
    if (arguments.has("--check")) {
        if (changed)
            console.err << source.name << " is not formatted.\n";
        return changed ? exitFailure : exitSuccess;
    }
    if (!arguments.has("--write"))
        console.out << *result.text;
    else if (changed)
        save(path, *result.text);
    return exitSuccess;
}

} // namespace

Command fmtCommand()
{
    return {"fmt",
            "Print a model formatted, with its comments",
            "nestor fmt booking.dms --write",
            {modelOption(),
             {"--write", "", "Save the result to the file, in its own encoding"},
             {"--check", "", "Change nothing; exit with 1 if formatting would change the file"}},
            run};
}

} // namespace nestor::cli
