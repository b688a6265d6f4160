#include "machine/host/card/handles.hpp"

#include <algorithm>
#include <utility>

#include "base/diagnostic.hpp"
#include "media/containers/plus3.hpp"

namespace vft::machine {
namespace {

constexpr std::size_t fields_at = 15;

void count_user(const FileHandle& file, int change) {
    ((file.mode & open_mode::write) != 0 ? file.node->writers : file.node->readers) += change;
}

// The length in the header covers the whole file.
void refresh_header(FileHandle& file) {
    constexpr std::size_t length_at = 11;

    Bytes header = media::with_plus3_header({});
    put_word(header, length_at, file.data->size());
    put_word(header, length_at + 2, file.data->size() >> 16);
    std::copy(file.header_fields.begin(), file.header_fields.end(), header.begin() + fields_at);
    header.back() = 0;
    for (std::size_t place = 0; place + 1 < header.size(); ++place) header.back() += header[place];
    file.data->write(0, header);
}

}  // namespace

Bytes header_fields_of(FileData& data) {
    const Bytes header = data.read(0, media::plus3_header_size);
    if (header.size() == media::plus3_header_size && as_text(header).starts_with("PLUS3DOS\x1A")) {
        return {header.begin() + fields_at, header.begin() + fields_at + header_fields_size};
    }
    return {0xFF, 0, 0, 0, 0, 0, 0, 0};
}

FileHandle Handles::open_file(std::string_view path, unsigned mode) {
    const unsigned creation = mode & open_mode::replace;
    const Card::Place place = card_.locate(path);
    if (place.node != nullptr && place.node->directory) throw DosError::bad_name;
    if (creation >= open_mode::must_be_new && place.name.find_first_of("*?") != std::string::npos)
        throw DosError::bad_name;
    if (place.node == nullptr && creation == 0) throw DosError::no_such_file;
    if (place.node != nullptr && creation == open_mode::must_be_new) throw DosError::exists;

    FileHandle file{place.node != nullptr ? place.node : &card_.create(place, false), nullptr, mode};
    const bool changing = (mode & open_mode::write) != 0 || creation == open_mode::replace;
    if (place.node != nullptr && changing && place.node->read_only) throw DosError::read_only;
    if (!file.node->unsynced && (file.node->writers > 0 || (changing && file.node->readers > 0)))
        throw DosError::access_denied;
    file.data = file.node->unsynced ? std::make_shared<FileData>() : card_.open(*file.node);
    if (changing) file.data->require_holdable();
    if (creation == open_mode::replace) file.data->resize(0);
    file.made_here = place.node == nullptr || creation == open_mode::replace;
    file.node->unsynced |= file.made_here;
    count_user(file, 1);
    card_.note_use(*file.node, changing);
    return file;
}

void Handles::close_file(FileHandle& file) {
    count_user(file, -1);
    sync(file);
}

Bytes Handles::read(FileHandle& file, std::uint32_t count) {
    if ((file.mode & open_mode::read) == 0) throw DosError::bad_handle;
    Bytes bytes = file.data->read(file.position, count);
    file.position += bytes.size();
    card_.add_work(bytes.size());
    return bytes;
}

void Handles::write(FileHandle& file, ByteView bytes) {
    if ((file.mode & open_mode::write) == 0) throw DosError::bad_handle;
    card_.allow_size(*file.data, file.position + bytes.size());
    file.data->write(file.position, bytes);
    file.position += bytes.size();
    card_.add_work(bytes.size());
    if (card_.holds_blocks(*file.node)) sync(file);  // a flushed block must outlive any end of the run
}

void Handles::resize(FileHandle& file, std::uint32_t size) {
    if ((file.mode & open_mode::write) == 0) throw DosError::bad_handle;
    card_.allow_size(*file.data, size);
    file.data->resize(size);
}

void Handles::sync(FileHandle& file) {
    if (file.data != file.node->data || (!file.made_here && (file.mode & open_mode::write) == 0)) return;
    if (!file.header_fields.empty()) refresh_header(file);
    file.node->unsynced = false;
    try {
        card_.save(*file.node);
    } catch (const Error&) {
        // The data stays in memory, and HostFiles::flush tells the user why.
        if (!card_.holds_blocks(*file.node)) throw DosError::input_output;
    }
}

std::vector<fs::path> Handles::abandon_open_files() {
    std::vector<fs::path> kept;
    for (const auto& [handle, file] : files_) {
        Node& node = *file.node;
        std::error_code absent;
        const bool replaces_earlier =
            file.made_here && node.unsynced && file.data == node.data && fs::exists(node.saved_to, absent);
        if (replaces_earlier && std::exchange(node.data->changed, false)) kept.push_back(node.saved_to);
    }
    return kept;
}

int Handles::free_file_handle() const {
    for (int handle = 1; handle <= last_file_handle; ++handle) {
        if (!files_.contains(handle)) return handle;
    }
    throw DosError::bad_handle;
}

int Handles::open(std::string_view path, unsigned mode) {
    free_file_handle();
    return adopt(open_file(path, mode));
}

int Handles::adopt(FileHandle file) {
    return files_.emplace(free_file_handle(), std::move(file)).first->first;
}

int Handles::open_directory(std::string_view path, unsigned mode) {
    Node& folder = card_.directory(path);
    for (int handle = first_directory_handle; handle <= last_directory_handle; ++handle) {
        if (directories_.try_emplace(handle, DirectoryHandle{&folder, mode, card_.list(folder)}).second)
            return handle;
    }
    throw DosError::bad_handle;
}

void Handles::close(int handle) {
    if (directories_.erase(handle) != 0) return;
    FileHandle closing = std::move(file(handle));
    files_.erase(handle);
    close_file(closing);
}

FileHandle& Handles::file(int handle) {
    const auto open_one = files_.find(handle);
    if (open_one == files_.end()) throw DosError::bad_handle;
    return open_one->second;
}

DirectoryHandle& Handles::directory(int handle) {
    const auto open_one = directories_.find(handle);
    if (open_one == directories_.end()) throw DosError::bad_handle;
    return open_one->second;
}

}  // namespace vft::machine
