/// A column of JSON text.
#[derive(Clone, Debug, PartialEq)]
pub struct Json<T>(pub T);
