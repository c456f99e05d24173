//! Which files of a crate use which others.
//!
//! A file uses another if it names something that is defined there, even through a re-export.
//! Declaring a module or re-exporting from it is no use, and nor is a module of tests.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use syn::visit::{self, Visit};

/// The names in a path such as `crate::queue::Arc`. A file's is its module's, less `crate`.
type Path = Vec<String>;

#[derive(Default)]
struct File {
    /// What each `use` brings in, by the name that it gets.
    imported: BTreeMap<String, Path>,
    named: Vec<Path>,
}

/// One circle from each knot of files that use each other. A file is its path below `src`, with
/// its text.
pub(crate) fn circles(sources: &[(String, String)]) -> Vec<String> {
    let parse = |(name, text): &(String, String)| {
        let mut file = File::default();
        file.visit_file(&syn::parse_file(text).expect(name));
        let parts = name.trim_end_matches(".rs").split(['/', '\\']);
        (parts.filter(|part| !["lib", "mod"].contains(part)).map(str::to_owned).collect(), file)
    };
    let files: BTreeMap<Path, File> = sources.iter().map(parse).collect();
    let uses = |module: &Path| -> BTreeSet<Path> {
        let homes = files[module].named.iter().filter_map(|path| home(&files, module, path, 0));
        homes.filter(|home| home != module).collect()
    };
    let graph: BTreeMap<&Path, _> = files.keys().map(|module| (module, uses(module))).collect();
    let mut circles: Vec<Vec<&Path>> = Vec::new();
    for start in files.keys() {
        if !circles.iter().flatten().any(|module| *module == start) {
            circles.extend(way_back(&graph, start));
        }
    }
    let name = |module: &&Path| if module.is_empty() { "lib".into() } else { module.join("/") };
    circles.iter().map(|circle| circle.iter().map(name).collect::<Vec<_>>().join(" -> ")).collect()
}

/// The file that defines what a path names, or `None` if that is outside the crate.
fn home(files: &BTreeMap<Path, File>, from: &Path, path: &[String], depth: u32) -> Option<Path> {
    let Some((first, rest)) = path.split_first() else { return Some(from.clone()) };
    let child = [from.clone(), vec![first.clone()]].concat();
    match (first.as_str(), files.get(from)?.imported.get(first)) {
        ("crate", _) => home(files, &Path::new(), rest, depth + 1),
        ("super", _) => home(files, &from.split_last()?.1.to_vec(), rest, depth + 1),
        ("self", _) if !rest.is_empty() => home(files, from, rest, depth + 1),
        // A lone name that is also a module's is a variable.
        _ if files.contains_key(&child) && (depth > 0 || !rest.is_empty()) => {
            home(files, &child, rest, depth + 1)
        }
        (_, Some(import)) if import[0] != *first => home(files, from, &[import, rest].concat(), 0),
        (_, Some(_)) => None,
        (_, None) => (depth > 0).then(|| from.clone()),
    }
}

/// The shortest way from a file back to itself.
fn way_back<'a>(
    graph: &'a BTreeMap<&Path, BTreeSet<Path>>,
    start: &'a Path,
) -> Option<Vec<&'a Path>> {
    let (mut ways, mut seen) = (VecDeque::from([vec![start]]), BTreeSet::new());
    while let Some(way) = ways.pop_front() {
        for next in graph.get(way[way.len() - 1]).into_iter().flatten() {
            let longer = [&way[..], &[next]].concat();
            if next == start {
                return Some(longer);
            } else if seen.insert(next) {
                ways.push_back(longer);
            }
        }
    }
    None
}

impl File {
    fn import(&mut self, mut path: Path, tree: &syn::UseTree, is_re_export: bool) {
        let (last, name) = match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(path, &step.tree, is_re_export);
            }
            syn::UseTree::Group(group) => {
                let import = |tree| self.import(path.clone(), tree, is_re_export);
                return group.items.iter().for_each(import);
            }
            syn::UseTree::Name(name) => (name.ident.to_string(), None),
            syn::UseTree::Rename(rename) => {
                (rename.ident.to_string(), Some(rename.rename.to_string()))
            }
            syn::UseTree::Glob(_) => ("*".into(), None),
        };
        path.extend((last != "self").then_some(last));
        self.imported.insert(name.unwrap_or_else(|| path[path.len() - 1].clone()), path.clone());
        self.named.extend((!is_re_export).then_some(path));
    }
}

impl Visit<'_> for File {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.import(Path::new(), &item.tree, !matches!(item.vis, syn::Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.named.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    // Inline modules are tests, or only re-export.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

#[test]
fn a_circle_is_found_through_re_exports_and_parents() {
    let circles = |files: &[(&str, &str)]| {
        circles(&files.iter().map(|&(name, text)| (name.into(), text.into())).collect::<Vec<_>>())
    };
    let lib = ("lib.rs", "mod a; mod b; pub use a::A; pub use b::B;");
    let a = ("a.rs", "use crate::B; pub struct A(B);");
    assert!(circles(&[lib, a, ("b.rs", "pub(crate) struct B;")]).is_empty());
    assert_eq!(circles(&[lib, a, ("b.rs", "pub struct B(Box<crate::A>);")]), ["a -> b -> a"]);
    let parent = ("a/mod.rs", "mod c; struct A; fn f() { c::g() }");
    assert_eq!(circles(&[parent, ("a/c.rs", "use super::A;")]), ["a -> a/c -> a"]);
}
