#include "report/diff/image_contents.hpp"

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "media/blocks/block_store.hpp"
#include "media/containers/zip.hpp"
#include "runner/boot/loader.hpp"

namespace vft::report {
namespace {

constexpr std::uintmax_t largest_kernel_file = 0x20000;

std::vector<fs::path> small_files_in(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        if (entry.is_regular_file(error) && entry.file_size(error) <= largest_kernel_file)
            files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

class ContentsReader {
public:
    explicit ContentsReader(std::string name) : contents_{std::move(name)} {}

    ImageContents read(const runner::Image& image) {
        contents_.files.emplace();
        if (image.format == runner::ImageFormat::next) {
            read_loaders_kernel(image.start);
        } else if (image.format == runner::ImageFormat::dot) {
            read_kernel_file(image.start, {});
        } else {
            read_first_medium(image.start);
        }
        std::copy_if(image.map.words.begin(), image.map.words.end(),
                     std::back_inserter(contents_.hidden_words),
                     [](const language::MappedWord& word) { return word.hidden; });
        if (image.format == runner::ImageFormat::dot) pass_over_companions_kernel(image.folder);
        read_store(image);
        read_loose_files(image.folder);
        return finish();
    }

    ImageContents read(const fs::path& kernel_file) {
        read_kernel_file(kernel_file, small_files_in(fs::absolute(kernel_file).parent_path()));
        return finish();
    }

private:
    ImageContents finish() {
        if (contents_.kernel.headers.empty())
            throw Error(ExitStatus::usage, Location{contents_.name},
                        "there is no vForth kernel in this whose names can be followed");
        return std::move(contents_);
    }

    bool take_kernel(ByteView code, ByteView heap) {
        std::optional<language::KernelImage> kernel = language::read_kernel_image(code, heap);
        if (kernel) contents_.kernel = std::move(*kernel);
        return kernel.has_value();
    }

    bool read_kernel_file(const fs::path& file, const std::vector<fs::path>& possible_heaps) {
        const Bytes code = read_file(file);
        if (!language::find_origin_table(code)) return false;
        accounted_for_.insert(file);
        if (take_kernel(code, {})) return true;
        const auto heap =
            std::find_if(possible_heaps.begin(), possible_heaps.end(),
                         [&](const fs::path& one) { return take_kernel(code, read_file(one)); });
        if (heap != possible_heaps.end()) accounted_for_.insert(*heap);
        return heap != possible_heaps.end();
    }

    void read_loaders_kernel(const fs::path& loader) {
        const std::vector<fs::path> named = runner::files_named_by(loader);
        for (const fs::path& file : named) {
            if (read_kernel_file(file, named)) return;
        }
    }

    void pass_over_companions_kernel(const fs::path& folder) {
        ContentsReader companion("");
        for (const fs::path& file : small_files_in(folder)) companion.read_loaders_kernel(file);
        accounted_for_.merge(companion.accounted_for_);
    }

    void read_first_medium(const fs::path& path) {
        accounted_for_.insert(path);
        const std::unique_ptr<media::Medium> medium = media::open_medium(path);
        const std::optional<media::File> kernel = runner::kernel_on(*medium);
        if (kernel) take_kernel(kernel->data, {});
        for (media::Entry& entry : medium->entries()) {
            if (kernel && entry.file.name == kernel->name) continue;
            (*contents_.files)["drive 1/" + media::shown_name(entry.file.name)] = std::move(entry.file.data);
        }
    }

    void read_store(const runner::Image& image) {
        std::vector<fs::path> store;
        try {
            store = media::block_store_files({image.folder});
        } catch (const Error&) {
            contents_.screens.emplace();  // an image may come without blocks
            return;
        }
        contents_.screens = media::read_blocks(store).screens;
        accounted_for_.insert(store.begin(), store.end());
    }

    void read_loose_files(const fs::path& folder) {
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
            const fs::path& file = entry.path();
            if (!entry.is_regular_file() || accounted_for_.contains(file) || file.extension() == ".map")
                continue;
            (*contents_.files)[path_to_utf8(file.lexically_relative(folder))] = read_file(file);
        }
    }

    ImageContents contents_;
    std::set<fs::path> accounted_for_;
};

}  // namespace

ImageContents read_contents(const runner::Image& image) { return ContentsReader(image.name).read(image); }

ImageContents read_contents(const fs::path& path) {
    const bool is_lone_file = fs::is_regular_file(path) && !media::is_zip_name(path) &&
                              !media::format_of(path) && !runner::read_loader(path);
    return is_lone_file ? ContentsReader(path_to_utf8(path)).read(path)
                        : read_contents(runner::open_image(path));
}

}  // namespace vft::report
