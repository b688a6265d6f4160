// What lasts from pass to pass: files, parsed statements and symbols.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <tuple>

#include "assembler/assembler.hpp"
#include "assembler/encode/plan.hpp"
#include "assembler/foresight.hpp"
#include "assembler/symbols/symbols.hpp"
#include "base/files/files.hpp"

namespace vft::assembler {

struct FileName {
    std::string name;
    bool own_folder_last = false;  // written as <name>
    std::string_view written;      // in the statement
};

class Workspace {
public:
    explicit Workspace(const Options& chosen);

    const Options& options;
    Budget budget{options};
    Arena arena{budget};
    Names names{budget};
    Symbols symbols{names, budget};
    ExpressionParser parser{arena, names};
    PlanDraft draft;
    Bytes scratch;  // for the items of db
    Foresight foresight;
    int fewest_passes = 1;

    // `text` is copied unless it `lasts` as long as the workspace.
    Statement& statement(std::string_view text, bool lasts, bool in_column_1, std::uint16_t syntax);
    // For a piece that is as it was written, and is met for the first time.
    Statement& statement_in_file(const Piece& piece, std::uint16_t syntax);
    Expansion* find_expansion(const Expansion& key) const;
    Expansion& add_expansion(const Expansion& key, std::size_t piece_count);

    // Searches beside `from`, in the include folders and in the working folder.
    const std::optional<fs::path>& find(const FileName& file, const SourceFile* from);
    // These read a file once, and throw an Error if they cannot.
    const SourceFile& source(const fs::path& path, const std::optional<std::string>& text = {});
    const Bytes& binary(const fs::path& path);
    const CutFile& pieces(const SourceFile& file);

    // Those of the files that are on the disk now as sources.
    std::vector<fs::path> sources_among(const std::deque<OutputFile>& files) const;
    const std::vector<fs::path>& dependencies() const { return dependencies_; }

private:
    Statement read_head(std::string_view text, bool in_column_1, std::uint16_t syntax);
    Name* keyword_spelt(Name& word, std::uint16_t syntax) const;
    void depend_on(const fs::path& path);

    InternTable<Statement> statements_;
    InternTable<Expansion> expansions_;
    Cutting cutting_;
    std::map<std::tuple<const SourceFile*, std::string, bool>, std::optional<fs::path>> found_;
    std::map<fs::path, SourceFile> sources_;
    std::map<fs::path, Bytes> binaries_;
    std::map<const SourceFile*, CutFile> pieces_;
    std::vector<fs::path> dependencies_;
};

}  // namespace vft::assembler
