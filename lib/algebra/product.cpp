// Trims a product to what its window needs, and chooses the algorithm.
#include "algebra/product_task.hpp"

namespace rslist::detail {
namespace {

// No transform is faster than this, so below it none is considered or set up.
constexpr double shortest_transform_ns = 600;

template <class T>
std::size_t longest(std::span<std::span<const T>> entries) {
    std::size_t length = 0;
    for (const auto entry : entries) {
        length = std::max(length, entry.size());
    }
    return length;
}

template <class T>
void drop_high(std::span<std::span<const T>> entries, std::size_t end) {
    for (auto& entry : entries) {
        std::size_t length = std::min(entry.size(), end);
        while (length > 0 && entry[length - 1] == 0) {
            --length;
        }
        entry = entry.first(length);
    }
}

// Drops the coefficients that no factor of length `other` lifts into the window.
template <class T>
void drop_low(std::span<std::span<const T>> entries, std::size_t other, Window& window) {
    if (window.begin < other) {
        return;
    }
    const std::size_t dropped = window.begin - other + 1;
    for (auto& entry : entries) {
        entry = entry.subspan(std::min(entry.size(), dropped));
    }
    window = {window.begin - dropped, window.end - dropped};
}

template <class F>
void allocate_results(const ProductTask<F>& task) {
    for (std::size_t i = 0; i < task.rows; ++i) {
        for (std::size_t j = 0; j < task.columns; ++j) {
            std::size_t end = task.window.begin;
            for (std::size_t k = 0; k < task.inner; ++k) {
                const std::size_t a = task.a[i * task.inner + k].size();
                const std::size_t b = task.b[k * task.columns + j].size();
                end = std::max(end, a == 0 || b == 0 ? 0 : a + b - 1);
            }
            task.out[i * task.columns + j].resize(std::min(end, task.window.end) -
                                                  task.window.begin);
        }
    }
}

template <class F>
void multiply_views(const F& field, std::span<View<F>> a, std::span<View<F>> b, std::size_t inner,
                    Window window, std::span<Poly<F>> out) {
    drop_high(a, window.end);
    drop_high(b, window.end);
    const std::size_t whole_a = longest(a);
    const std::size_t whole_b = longest(b);
    if (whole_a == 0 || whole_b == 0) {
        return;
    }
    window.end = std::min(window.end, whole_a + whole_b - 1);
    if (window.begin >= window.end) {
        return;
    }
    drop_low(a, whole_b, window);
    drop_low(b, longest(a), window);
    const ProductTask<F> task{.rows = a.size() / inner,
                              .inner = inner,
                              .columns = b.size() / inner,
                              .a = a,
                              .b = b,
                              .longest_a = longest(a),
                              .longest_b = longest(b),
                              .window = window,
                              .out = out};
    allocate_results(task);
    const double classical = classical_cost(field, task);
    if (classical < shortest_transform_ns || !multiply_by_transforms(field, task, classical)) {
        multiply_classical(field, task);
    }
    for (Poly<F>& entry : out) {
        trim(entry);
    }
}

} // namespace

template <class F>
PolyMatrix<F> multiply(const F& field, const PolyMatrix<F>& a, const PolyMatrix<F>& b,
                       Window window) {
    std::vector<View<F>> a_views(a.entries().begin(), a.entries().end());
    std::vector<View<F>> b_views(b.entries().begin(), b.entries().end());
    PolyMatrix<F> product{a.rows(), b.columns()};
    multiply_views<F>(field, a_views, b_views, a.columns(), window, product.entries());
    return product;
}

template <class F>
Poly<F> multiply(const F& field, View<F> a, View<F> b, Window window) {
    if (a.size() > b.size()) {
        std::swap(a, b); // The classical product runs its vectors along b.
    }
    Poly<F> product;
    multiply_views<F>(field, {&a, 1}, {&b, 1}, 1, window, {&product, 1});
    return product;
}

template <class F>
std::vector<Poly<F>> multiply_each(const F& field, View<F> a, std::span<const Poly<F>> b,
                                   Window window) {
    std::vector<View<F>> b_views(b.begin(), b.end());
    std::vector<Poly<F>> products(b.size());
    multiply_views<F>(field, {&a, 1}, b_views, 1, window, products);
    return products;
}

#define RSLIST_INSTANTIATE(F)                                                                      \
    template PolyMatrix<F> multiply(const F&, const PolyMatrix<F>&, const PolyMatrix<F>&, Window); \
    template Poly<F> multiply(const F&, View<F>, View<F>, Window);
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, multiply_each)

} // namespace rslist::detail
