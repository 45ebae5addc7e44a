export default (dot) =>
  void dot.view("lazyPage", () => (
    <main>
      <h1>Loaded late</h1>
      {dot.counter()}
    </main>
  ))
