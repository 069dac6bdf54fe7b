//! The message for each of the mistakes in `mistakes.txt`.

use crate::{folder, transcript};

#[test]
fn mistakes() {
    let mut messages = String::new();
    for case in include_str!("mistakes.txt").split("=== ").skip(1) {
        let (title, program) = case.split_once('\n').unwrap();
        let (message, status) = transcript(&folder("mistakes", &[("main.scm", program)]), &["main.scm"]);
        assert!(status == 1 && message.contains("┌─ main.scm:"), "{title}: {message}");
        messages += &format!("=== {title}\n{message}");
    }
    insta::assert_snapshot!(messages);
}

#[test]
fn a_name_that_a_module_keeps_to_itself() {
    let files = [("main.scm", "(require \"shapes.scm\")\n(area 1)"), ("shapes.scm", "(define (area r) r)")];
    insta::assert_snapshot!(transcript(&folder("unprovided", &files), &["main.scm"]).0);
}
