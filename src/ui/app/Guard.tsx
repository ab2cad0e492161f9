import { Component, type ReactNode, Suspense } from 'react';
import { Button } from '../controls/Button.tsx';

/** Holds a part that is fetched on demand. If it cannot be fetched, or fails, the rest of the page goes on. */
export class Guard extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <p className="empty" role="alert">
        This part of the page did not load.{' '}
        <Button small onClick={() => location.reload()}>
          Reload the page
        </Button>
      </p>
    );
  }
}
